package dev.metagen.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.CombinePass;
import dev.metagen.internal.pass.LeafPass;
import dev.metagen.internal.pass.WholePass;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How to compute one complex FFT, as data. The planner makes and compares recipes, and then builds the engine from the cheapest. A recipe
 * holds no tables or kernels, so making one is quick.
 *
 * @param cost the estimated time, in picoseconds
 * @param factors the radices in the order of the passes, or the rows and the columns of a matrix or of tiles
 * @param spreadLimit the longest pass that may have a twiddle table of twice the size. It keeps a plan within its memory budget
 * @param inner the transform that this one calls: for its convolution, for its rows, or for a first radix that has no kernel
 */
@SuppressWarnings("ArrayRecordComponent")
public record FftRecipe<A>(
        Simd<A> simd,
        Method method,
        int n,
        double cost,
        int[] factors,
        int spreadLimit,
        @Nullable FftRecipe<A> inner) {
    /** Each has an engine in the package {@code complex}. */
    public enum Method {
        KERNEL,
        REGISTERS,
        MIXED_RADIX,
        TILES,
        MATRIX,
        RADER,
        BLUESTEIN
    }

    /** From this length on, a plan's tables and workspace take at most three times its data. */
    public static final int MIN_BUDGETED = 4096;

    /**
     * Which pass of a mixed-radix transform applies a norm's factor. That doubles the pass's table. It is the last pass, unless the memory
     * budget has no room for a second copy of the longest table. Then it is the pass after the leaf, whose table is the shortest.
     */
    public int scaledPass() {
        return n < MIN_BUDGETED ? factors.length - 1 : 1;
    }

    /** The cheaper of the two, or this one if they cost the same. */
    public FftRecipe<A> or(FftRecipe<A> other) {
        return other.cost < cost ? other : this;
    }

    /** This recipe for mixed radices, with one more pass. */
    public FftRecipe<A> then(int radix, double more) {
        int[] longer = Arrays.copyOf(factors, factors.length + 1);
        longer[factors.length] = radix;
        return new FftRecipe<>(simd, method, n * radix, cost + more, longer, spreadLimit, inner);
    }

    @Override
    public String toString() {
        return switch (method) {
            case KERNEL -> "kernel Fft" + n;
            case REGISTERS -> "kernel of " + n + Simd.describe(WholePass.bits(simd, n));
            case MIXED_RADIX -> passes();
            case TILES -> "tiles of " + factors[0] + " x " + factors[1];
            case MATRIX -> "matrix of " + factors[0] + " x " + factors[1] + ", rows by " + inner;
            case RADER -> "Rader " + n + " over " + inner;
            case BLUESTEIN -> "Bluestein " + n + " over " + requireNonNull(inner).n + " by " + inner;
        };
    }

    private String passes() {
        int length = factors[0];
        StringJoiner passes = new StringJoiner(", ", "mixed radix [", "]");
        passes.add(
                inner != null
                        ? inner.toString()
                        : "radix " + length + Simd.describe(LeafPass.bits(simd, length, n / length)));
        for (int pass = 1; pass < factors.length; length *= factors[pass++]) {
            passes.add("radix " + factors[pass] + Simd.describe(CombinePass.bits(simd, length)));
        }
        return passes.toString();
    }
}
