package dev.metagen;

import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.pass.ProductPass;
import dev.metagen.kernels.ProductKernels;
import org.jspecify.annotations.Nullable;

/**
 * Products of interleaved complex numbers, such as the bins of two transforms. The output may be the same range as an input, but must not
 * overlap it in any other way. A count is one of complex numbers, and an offset one of cells. Calls are safe from many threads, and allocate
 * nothing once warm.
 */
public final class Spectra {
    /** By {@link CellType#index}. Threads may each make one, which is harmless: its fields are final. */
    private static final @Nullable Passes<?>[] PASSES = new Passes<?>[CellType.COUNT];

    private record Passes<A>(ElementwisePass<A> product, ProductPass<A> power) {}

    private Spectra() {}

    /** Writes a[k] b[k], which is the spectrum of a cyclic convolution. The two inputs must have the same length. */
    public static void multiply(double[] a, double[] b, double[] out) {
        multiply(a, 0, b, 0, out, 0, numbers(a.length, b.length));
    }

    /** Writes so many products a[k] b[k], with each array from its offset on. */
    public static void multiply(
            double[] a, int aOffset, double[] b, int bOffset, double[] out, int outOffset, int count) {
        product(CellType.DOUBLE, false, a, aOffset, b, bOffset, out, outOffset, count);
    }

    /** Writes a[k] times the conjugate of b[k], which is the spectrum of a cyclic correlation. The two inputs must have the same length. */
    public static void multiplyConjugate(double[] a, double[] b, double[] out) {
        multiplyConjugate(a, 0, b, 0, out, 0, numbers(a.length, b.length));
    }

    /** Writes so many products of a[k] with the conjugate of b[k], with each array from its offset on. */
    public static void multiplyConjugate(
            double[] a, int aOffset, double[] b, int bOffset, double[] out, int outOffset, int count) {
        product(CellType.DOUBLE, true, a, aOffset, b, bOffset, out, outOffset, count);
    }

    /** Writes the squared magnitude of each bin, which takes one cell. */
    public static void power(double[] bins, double[] out) {
        power(bins, 0, out, 0, Bounds.groups("bins", bins.length, 2, "complex numbers"));
    }

    /** Writes the squared magnitudes of so many bins, with each array from its offset on. */
    public static void power(double[] bins, int binsOffset, double[] out, int outOffset, int count) {
        square(CellType.DOUBLE, bins, binsOffset, out, outOffset, count);
    }

    /** Writes a[k] b[k], which is the spectrum of a cyclic convolution. The two inputs must have the same length. */
    public static void multiply(float[] a, float[] b, float[] out) {
        multiply(a, 0, b, 0, out, 0, numbers(a.length, b.length));
    }

    /** Writes so many products a[k] b[k], with each array from its offset on. */
    public static void multiply(float[] a, int aOffset, float[] b, int bOffset, float[] out, int outOffset, int count) {
        product(CellType.FLOAT, false, a, aOffset, b, bOffset, out, outOffset, count);
    }

    /** Writes a[k] times the conjugate of b[k], which is the spectrum of a cyclic correlation. The two inputs must have the same length. */
    public static void multiplyConjugate(float[] a, float[] b, float[] out) {
        multiplyConjugate(a, 0, b, 0, out, 0, numbers(a.length, b.length));
    }

    /** Writes so many products of a[k] with the conjugate of b[k], with each array from its offset on. */
    public static void multiplyConjugate(
            float[] a, int aOffset, float[] b, int bOffset, float[] out, int outOffset, int count) {
        product(CellType.FLOAT, true, a, aOffset, b, bOffset, out, outOffset, count);
    }

    /** Writes the squared magnitude of each bin, which takes one cell. */
    public static void power(float[] bins, float[] out) {
        power(bins, 0, out, 0, Bounds.groups("bins", bins.length, 2, "complex numbers"));
    }

    /** Writes the squared magnitudes of so many bins, with each array from its offset on. */
    public static void power(float[] bins, int binsOffset, float[] out, int outOffset, int count) {
        square(CellType.FLOAT, bins, binsOffset, out, outOffset, count);
    }

    private static int numbers(int aLength, int bLength) {
        if (aLength != bLength) {
            throw new IllegalArgumentException("a has " + aLength + " cells, but b has " + bLength
                    + ". Pass spectra of one length, or offsets and a count");
        }
        return Bounds.groups("a", aLength, 2, "complex numbers");
    }

    private static <A> void product(
            CellType<A> type, boolean conjugate, A a, int aOffset, A b, int bOffset, A out, int outOffset, int count) {
        requireInput("a", a, aOffset, count, out, outOffset, 2);
        requireInput("b", b, bOffset, count, out, outOffset, 2);
        passes(type).product.runFirst(count, conjugate, a, aOffset, out, outOffset, b, bOffset);
    }

    private static <A> void square(CellType<A> type, A bins, int offset, A out, int outOffset, int count) {
        requireInput("bins", bins, offset, count, out, outOffset, 1);
        passes(type).power.run(bins, offset, out, outOffset, out, 0, count);
    }

    private static <A> void requireInput(
            String name, A input, int offset, int count, A out, int outOffset, int cellsInResult) {
        Bounds.items(name, input, offset, count, 2);
        Bounds.items("out", out, outOffset, count, cellsInResult);
        Bounds.apart(
                "An input and out",
                input == out && offset != outOffset,
                offset,
                2 * count,
                outOffset,
                cellsInResult * count);
    }

    @SuppressWarnings("unchecked")
    private static <A> Passes<A> passes(CellType<A> type) {
        Passes<?> known = PASSES[type.index()];
        if (known == null) {
            Simd<A> simd = Simd.of(type);
            known = new Passes<>(
                    ElementwisePass.multiply(simd, Bounds.MAX_CELLS),
                    new ProductPass<>(simd, ProductKernels.POWER, Bounds.MAX_CELLS));
            PASSES[type.index()] = known;
        }
        return (Passes<A>) known;
    }
}
