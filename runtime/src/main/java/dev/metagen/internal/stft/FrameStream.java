package dev.metagen.internal.stft;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import java.util.function.Consumer;

/** Collects the pieces of a stream into frames, and transforms each frame as soon as it is whole. */
public final class FrameStream<A> {
    private final ShortTimeFft<A> stft;
    private final Framing framing;
    private final A frame;
    private final A spectrum;
    private final A power;
    private final A work;

    /** How many samples the frame has. If it is negative, so many samples lie in the gap before the next frame. */
    private int filled;

    public FrameStream(CellType<A> type, ShortTimeFft<A> stft) {
        this.stft = stft;
        framing = stft.framing;
        frame = type.create(framing.length());
        spectrum = type.create(2 * stft.bins);
        power = type.create(stft.bins);
        work = type.create(stft.workspace());
        reset();
    }

    public void reset() {
        filled = framing.margin();
        Cells.clear(frame, 0, filled);
    }

    /** @param squared whether to hand over the squared magnitudes, and not the complex bins */
    public void add(boolean squared, A samples, int offset, int count, Consumer<A> frames) {
        for (int done = 0, piece; done < count; done += piece) {
            piece = Math.min(count - done, filled < 0 ? -filled : framing.length() - filled);
            if (filled >= 0) {
                System.arraycopy(samples, offset + done, frame, filled, piece);
            }
            filled += piece;
            if (filled == framing.length()) {
                A result = squared ? power : spectrum;
                stft.frameFft.run(squared, frame, 0, result, 0, work, 0);
                filled -= framing.hop();
                if (filled > 0) {
                    System.arraycopy(frame, framing.hop(), frame, 0, filled);
                }
                frames.accept(result);
            }
        }
    }
}
