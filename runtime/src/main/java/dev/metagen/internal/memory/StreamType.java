package dev.metagen.internal.memory;

import org.jspecify.annotations.Nullable;

/** The array type of a stream, which its first call chooses. Its earlier samples are stored in that type only. */
public final class StreamType {
    private @Nullable Class<?> chosen;

    /** Refuses an array of another type than the earlier ones. */
    public void require(Object samples) {
        if (chosen != null && chosen != samples.getClass()) {
            throw new IllegalStateException(
                    "This stream holds samples from a " + chosen.getSimpleName() + ", and cannot go on with a "
                            + samples.getClass().getSimpleName() + ". Convert them, or call reset() first");
        }
        chosen = samples.getClass();
    }

    public void reset() {
        chosen = null;
    }
}
