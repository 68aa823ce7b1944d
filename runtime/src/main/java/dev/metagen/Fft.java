package dev.metagen;

/**
 * The complex Fourier transform: y[k] is the sum of x[j] exp(-2 pi i j k / n). One array holds 2n cells: re, im, re, im,
 * and so on.
 *
 * <p>Plans are immutable and safe from many threads, and allocate nothing once warm. An array that is too short gives an
 * {@link IllegalArgumentException} before anything is written.
 */
public final class Fft extends InPlacePlan {
    private final SplitDft<double[]> splitDoubles;
    private final SplitDft<float[]> splitFloats;

    private Fft(int n, Norm norm) {
        super(n, 2 * n, norm, n);
        splitDoubles = new SplitDft<>(Doubles.CELLS, widest, n);
        splitFloats = new SplitDft<>(Floats.CELLS, widest, n);
    }

    /** The plan for a length from 1 to 2^24, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Fft of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static Fft of(int n, Norm norm) {
        long key = PlanCache.key(PlanCache.Kind.FFT, n, norm.ordinal());
        return PlanCache.find(key) instanceof Fft known ? known : (Fft) PlanCache.add(key, new Fft(n, norm));
    }

    /** Transforms separate real and imaginary parts in place. */
    public void forward(double[] re, double[] im) {
        forward(re, im, 0);
    }

    /** Transforms separate real and imaginary parts in place, from {@code offset} on in both. */
    public void forward(double[] re, double[] im, int offset) {
        splitDoubles.run(this, doubles(), false, re, im, offset);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place. */
    public void inverse(double[] re, double[] im) {
        inverse(re, im, 0);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place, from {@code offset} on in both. */
    public void inverse(double[] re, double[] im, int offset) {
        splitDoubles.run(this, doubles(), true, re, im, offset);
    }

    /** Transforms separate real and imaginary parts in place. */
    public void forward(float[] re, float[] im) {
        forward(re, im, 0);
    }

    /** Transforms separate real and imaginary parts in place, from {@code offset} on in both. */
    public void forward(float[] re, float[] im, int offset) {
        splitFloats.run(this, floats(), false, re, im, offset);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place. */
    public void inverse(float[] re, float[] im) {
        inverse(re, im, 0);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place, from {@code offset} on in both. */
    public void inverse(float[] re, float[] im, int offset) {
        splitFloats.run(this, floats(), true, re, im, offset);
    }

    @Override
    <A> InPlace<A> plan(Planner<A> planner) {
        return planner.dft(n);
    }

    @Override
    Runnable exercise() {
        Runnable interleaved = super.exercise();
        double[][] wide = new double[2][n];
        float[][] narrow = new float[2][n];
        return () -> {
            interleaved.run();
            forward(wide[0], wide[1]);
            forward(narrow[0], narrow[1]);
        };
    }
}
