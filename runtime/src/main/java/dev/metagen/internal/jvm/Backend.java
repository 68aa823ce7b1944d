package dev.metagen.internal.jvm;

import dev.metagen.kernels.PassKernels;
import dev.metagen.kernels.VectorAccess;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Whether this JVM runs vector code, and why. */
public final class Backend {
    private static final String PROPERTY = "metagen.backend";
    private static final String ASKED = PROPERTY + " asks for it";
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final int FIRST_WITH_TWO_SOURCES = 24;
    private static final int FIRST_WITH_UNCHECKED_SHUFFLES = 25;
    private static final long MARKED_NAN = 0x7FF8_0000_0000_0001L;

    private static @Nullable Backend current;

    private final int bits;
    private final String reason;
    /** Why vector kernels would never be compiled, or empty. Null until needed, since asking delays the first result. */
    private @Nullable String obstacle;

    private Backend(int bits, String reason) {
        this.bits = bits;
        this.reason = reason;
        obstacle = bits == 0 || reason.equals(ASKED) ? "" : null;
    }

    public static synchronized Backend current() {
        if (current == null) {
            current = choose(System.getProperty(PROPERTY, "").trim().toLowerCase(Locale.ROOT));
        }
        return current;
    }

    private static Backend choose(String wish) {
        if (wish.equals("scalar")) {
            return new Backend(0, ASKED);
        }
        if (!wish.isEmpty() && !wish.equals("vector")) {
            throw new IllegalArgumentException(PROPERTY + " is '" + wish + "', but must be scalar or vector");
        }
        try {
            if (!hasModule(VECTOR_MODULE)) {
                return new Backend(0, "vector code needs --add-modules " + VECTOR_MODULE);
            }
        } catch (LinkageError noModules) {
            return new Backend(0, "this platform has no Vector API");
        }
        if (!PassKernels.hasVectorKernels()) {
            return new Backend(0, "a shrinker has removed the vector kernels");
        }
        if (wish.isEmpty() && !fusesInHardware()) {
            return new Backend(0, "fused multiply-add is off");
        }
        try {
            int bits = Math.min(512, VectorAccess.preferredBits());
            return bits < 128
                    ? new Backend(0, "this JVM's vectors have only " + bits + " bits")
                    : new Backend(bits, wish.isEmpty() ? "this JVM compiles it well" : ASKED);
        } catch (LinkageError | VirtualMachineError e) {
            return new Backend(0, "this JVM's Vector API cannot be used: " + e);
        }
    }

    /** The instruction hands on a NaN as it is. The JDK's emulation, a thousand times slower, returns its own. */
    private static boolean fusesInHardware() {
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(MARKED_NAN), 1, 0)) == MARKED_NAN;
    }

    /** The widest vector that plans are made for, or 0 for scalar code. */
    public int bits() {
        return bits;
    }

    /**
     * The narrowest vector to use. Older JDKs check every shuffle in one shared method. Once that has seen more
     * than two kinds of vector, it boxes them in all callers. So there, double and float each keep to one width.
     */
    public int narrowest() {
        return bits > 0 && Runtime.version().feature() < FIRST_WITH_UNCHECKED_SHUFFLES ? bits : 0;
    }

    /** Whether one instruction can take the lanes of such a vector from two others, and this JDK has a way to ask for it. */
    public static boolean permutesTwoSources(int bits) {
        return bits == 512 && Runtime.version().feature() >= FIRST_WITH_TWO_SOURCES;
    }

    /** Whether the JIT turns vector code into vector instructions. If not, plans keep using the scalar fallbacks. */
    public boolean compilesVectors() {
        return obstacle().isEmpty();
    }

    private synchronized String obstacle() {
        if (obstacle == null) {
            try {
                obstacle = HotSpot.obstacleToVectors(bits);
            } catch (VirtualMachineError | LinkageError | RuntimeException failure) {
                obstacle = "the JIT could not be checked";
            }
        }
        return obstacle;
    }

    /** When {@code findModule} misses, it starts up streams and lambdas, which delays the first result. */
    private static boolean hasModule(String name) {
        for (Module module : ModuleLayer.boot().modules()) {
            if (name.equals(module.getName())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return compilesVectors()
                ? (bits == 0 ? "scalar" : bits + "-bit vector") + " back end (" + reason + ")"
                : "scalar back end (" + obstacle() + ")";
    }
}
