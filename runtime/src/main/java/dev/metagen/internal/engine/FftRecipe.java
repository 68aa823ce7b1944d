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
 * @param lanes for {@link Method#LANES}
 */
@SuppressWarnings("ArrayRecordComponent")
public record FftRecipe<A>(
        Simd<A> simd,
        Method method,
        int n,
        double cost,
        int[] factors,
        int spreadLimit,
        @Nullable FftRecipe<A> inner,
        @Nullable LaneRecipe<A> lanes) {
    /** Each has an engine in the package {@code complex} or {@code lanes}. */
    public enum Method {
        KERNEL,
        REGISTERS,
        MIXED_RADIX,
        LANES,
        TILES,
        MATRIX,
        RADER,
        BLUESTEIN
    }

    /** How many times its data a plan's tables and workspace may take. */
    static final int BUDGET = 3;

    /** The budget holds from this length on. */
    public static final int MIN_BUDGETED = 4096;

    public FftRecipe(
            Simd<A> simd,
            Method method,
            int n,
            double cost,
            int[] factors,
            int spreadLimit,
            @Nullable FftRecipe<A> inner) {
        this(simd, method, n, cost, factors, spreadLimit, inner, null);
    }

    public FftRecipe<A> costing(double newCost) {
        return new FftRecipe<>(simd, method, n, newCost, factors, spreadLimit, inner, lanes);
    }

    /**
     * Which pass of a mixed-radix transform applies a norm's factor, or 0 if none has a kernel for that. It doubles the pass's table. So
     * it is the last pass that can, but within the memory budget the first, and only if its table is short.
     */
    public int scaledPass() {
        int found = 0;
        for (int pass = 1, length = factors[0]; pass < factors.length; pass++) {
            length *= factors[pass];
            boolean wanted = n < MIN_BUDGETED || (found == 0 && (pass == 1 || length <= n / 8));
            found = wanted && CombinePass.canScale(simd, factors[pass]) ? pass : found;
        }
        return found;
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
            case LANES -> String.valueOf(lanes);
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
