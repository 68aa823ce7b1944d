package dev.metagen;

/**
 * The Fourier transform of n real samples. The spectrum is bins 0 to n/2, rounded down, of {@link Fft}'s: 2 (n/2 + 1)
 * interleaved cells. Each direction leaves its input alone, and the two ranges must not overlap. The inverse ignores the
 * imaginary parts that a real signal cannot have. Plans behave as {@link Fft}'s do.
 */
@SuppressWarnings("exports")
public final class RealFft extends Plan<RealDft<double[]>, RealDft<float[]>> {
    private final int bins;
    private final double forwardFactor;
    private final double inverseFactor;

    private RealFft(int n, Norm norm) {
        super(n);
        bins = 2 * (n / 2 + 1);
        forwardFactor = norm.factor(false, n);
        inverseFactor = norm.factor(true, n);
    }

    /** The plan for a length from 1 to 2^24, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static RealFft of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static RealFft of(int n, Norm norm) {
        long key = PlanCache.key(PlanCache.Kind.REAL_FFT, n, norm.ordinal());
        return PlanCache.find(key) instanceof RealFft known
                ? known
                : (RealFft) PlanCache.add(key, new RealFft(n, norm));
    }

    /** Writes the spectrum of a signal. */
    public void forward(double[] signal, double[] spectrum) {
        forward(signal, 0, spectrum, 0);
    }

    /** Writes the spectrum of a signal, with each array from its offset on. */
    public void forward(double[] signal, int signalOffset, double[] spectrum, int spectrumOffset) {
        run(doubles(), false, signal, signalOffset, spectrum, spectrumOffset);
    }

    /** Writes the signal of a spectrum. */
    public void inverse(double[] spectrum, double[] signal) {
        inverse(spectrum, 0, signal, 0);
    }

    /** Writes the signal of a spectrum, with each array from its offset on. */
    public void inverse(double[] spectrum, int spectrumOffset, double[] signal, int signalOffset) {
        run(doubles(), true, signal, signalOffset, spectrum, spectrumOffset);
    }

    /** Writes the spectrum of a signal. */
    public void forward(float[] signal, float[] spectrum) {
        forward(signal, 0, spectrum, 0);
    }

    /** Writes the spectrum of a signal, with each array from its offset on. */
    public void forward(float[] signal, int signalOffset, float[] spectrum, int spectrumOffset) {
        run(floats(), false, signal, signalOffset, spectrum, spectrumOffset);
    }

    /** Writes the signal of a spectrum. */
    public void inverse(float[] spectrum, float[] signal) {
        inverse(spectrum, 0, signal, 0);
    }

    /** Writes the signal of a spectrum, with each array from its offset on. */
    public void inverse(float[] spectrum, int spectrumOffset, float[] signal, int signalOffset) {
        run(floats(), true, signal, signalOffset, spectrum, spectrumOffset);
    }

    @Override
    RealDft<double[]> planDoubles(Planner<double[]> planner) {
        return planner.realDft(n);
    }

    @Override
    RealDft<float[]> planFloats(Planner<float[]> planner) {
        return planner.realDft(n);
    }

    @Override
    Runnable exercise() {
        double[][] wide = new double[2][bins];
        float[][] narrow = new float[2][bins];
        return () -> {
            forward(wide[0], wide[1]);
            inverse(wide[1], wide[0]);
            forward(narrow[0], narrow[1]);
            inverse(narrow[1], narrow[0]);
        };
    }

    private <A> void run(
            Ready<A, RealDft<A>> ready, boolean inverse, A signal, int signalOffset, A spectrum, int spectrumOffset) {
        Checks.cells("signal", ready.cells.length(signal), signalOffset, n);
        Checks.cells("spectrum", ready.cells.length(spectrum), spectrumOffset, bins);
        Checks.apart("signal and spectrum", signal == spectrum, signalOffset, n, spectrumOffset, bins);
        Scratch.Loan<A> loan = ready.borrow();
        if (inverse) {
            ready.engine.inverse(spectrum, spectrumOffset, signal, signalOffset, Ready.work(loan, signal), 0);
        } else {
            ready.engine.forward(signal, signalOffset, spectrum, spectrumOffset, Ready.work(loan, signal), 0);
        }
        Ready.giveBack(loan);
        double factor = inverse ? inverseFactor * ((double) n / ready.engine.gain()) : forwardFactor;
        if (factor != 1) {
            ready.cells.scale(
                    inverse ? signal : spectrum, inverse ? signalOffset : spectrumOffset, inverse ? n : bins, factor);
        }
    }
}
