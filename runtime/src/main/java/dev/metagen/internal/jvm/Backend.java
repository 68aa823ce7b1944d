package dev.metagen.internal.jvm;

import dev.metagen.kernels.VectorAccess;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Whether this JVM runs vector code, and why.
 *
 * @param bits the widest vector, or 0 for scalar code
 */
public record Backend(int bits, String reason) {
    private static final String PROPERTY = "metagen.backend";
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final int FIRST_WITH_UNCHECKED_SHUFFLES = 25;
    private static @Nullable Backend current;

    public static synchronized Backend current() {
        if (current == null) {
            current = choose(System.getProperty(PROPERTY, "").strip().toLowerCase(Locale.ROOT));
        }
        return current;
    }

    private static Backend choose(String wish) {
        if (wish.equals("scalar")) {
            return new Backend(0, PROPERTY + " asks for it");
        }
        if (!wish.isEmpty() && !wish.equals("vector")) {
            throw new IllegalArgumentException(PROPERTY + " is '" + wish + "', but must be scalar or vector");
        }
        if (!hasModule(VECTOR_MODULE)) {
            return new Backend(0, "vector code needs --add-modules " + VECTOR_MODULE);
        }
        String obstacle = !wish.isEmpty()
                ? ""
                : hasModule("jdk.management")
                        ? HotSpot.obstacleToVectors()
                        : "without module jdk.management, the JIT cannot be checked";
        if (!obstacle.isEmpty()) {
            return new Backend(0, obstacle);
        }
        try {
            int bits = Math.min(512, VectorAccess.preferredBits());
            return bits < 128
                    ? new Backend(0, "this JVM's vectors have only " + bits + " bits")
                    : new Backend(bits, wish.isEmpty() ? "this JVM compiles it well" : PROPERTY + " asks for it");
        } catch (LinkageError e) {
            return new Backend(0, "this JVM's Vector API does not fit: " + e);
        }
    }

    /**
     * The narrowest vector to use. Older JDKs check every shuffle in one shared method. Once that has seen more
     * than two kinds of vector, it boxes them in all callers. So there, double and float each keep to one width.
     */
    public int narrowest() {
        return bits > 0 && Runtime.version().feature() < FIRST_WITH_UNCHECKED_SHUFFLES ? bits : 0;
    }

    /** When {@code findModule} misses, it starts up streams and lambdas, which delays the first result. */
    static boolean hasModule(String name) {
        for (Module module : ModuleLayer.boot().modules()) {
            if (name.equals(module.getName())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return (bits == 0 ? "scalar" : bits + "-bit vector") + " back end (" + reason + ")";
    }
}
