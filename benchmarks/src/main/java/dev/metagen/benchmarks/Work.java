package dev.metagen.benchmarks;

import dev.metagen.Dct;
import dev.metagen.Fft;
import dev.metagen.Hartley;
import dev.metagen.Norm;
import dev.metagen.RealFft;
import dev.metagen.Shape;
import dev.metagen.Walsh;
import dev.metagen.benchmarks.TransformBenchmark.Direction;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jtransforms.dct.DoubleDCT_1D;
import org.jtransforms.dht.DoubleDHT_1D;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.FloatFFT_1D;

/** One transform, as each library's users call it. */
public enum Work {
    FFT,
    FLOAT_FFT,
    REAL_FFT,
    FLOAT_REAL_FFT,
    HARTLEY,
    DCT,
    WALSH;

    boolean isComplex() {
        return this == FFT || this == FLOAT_FFT;
    }

    boolean isFloat() {
        return this == FLOAT_FFT || this == FLOAT_REAL_FFT;
    }

    /** As the command line names it. */
    String transform() {
        return name().toLowerCase(Locale.ROOT).replace("float_", "").replace('_', '-');
    }

    Signal signal(int n) {
        return new Signal(isComplex() ? 2 * n : n, isFloat());
    }

    Runnable ours(int rows, int n, Direction direction, Signal signal) {
        double[] data = signal.doubles;
        float[] floats = signal.floats;
        Norm norm = direction == Direction.UNSCALED_INVERSE ? Norm.NONE : Norm.BACKWARD;
        boolean forward = direction == Direction.FORWARD;
        return switch (this) {
            case FFT -> with(fft(rows, n, norm), forward ? plan -> plan.forward(data) : plan -> plan.inverse(data));
            case FLOAT_FFT ->
                with(fft(rows, n, norm), forward ? plan -> plan.forward(floats) : plan -> plan.inverse(floats));
            case REAL_FFT -> {
                double[] bins = new Signal(rows * (n + 2), false).doubles;
                yield with(
                        realFft(rows, n, norm),
                        forward ? plan -> plan.forward(data, bins) : plan -> plan.inverse(bins, data));
            }
            case FLOAT_REAL_FFT -> {
                float[] bins = new Signal(rows * (n + 2), true).floats;
                yield with(
                        realFft(rows, n, norm),
                        forward ? plan -> plan.forward(floats, bins) : plan -> plan.inverse(bins, floats));
            }
            case HARTLEY ->
                with(Hartley.of(n, norm), forward ? plan -> plan.forward(data) : plan -> plan.inverse(data));
            case DCT -> with(Dct.of(n, norm), forward ? plan -> plan.forward(data) : plan -> plan.inverse(data));
            case WALSH -> with(Walsh.of(n, norm), forward ? plan -> plan.forward(data) : plan -> plan.inverse(data));
        };
    }

    /** Forward, and unscaled. */
    Runnable peer(int n, Signal signal) {
        org.visnow.jlargearrays.ConcurrencyUtils.setNumberOfThreads(1);
        double[] data = signal.doubles;
        float[] floats = signal.floats;
        return switch (this) {
            case FFT -> with(new DoubleFFT_1D(n), plan -> plan.complexForward(data));
            case FLOAT_FFT -> with(new FloatFFT_1D(n), plan -> plan.complexForward(floats));
            case REAL_FFT -> with(new DoubleFFT_1D(n), plan -> plan.realForward(data));
            case FLOAT_REAL_FFT -> with(new FloatFFT_1D(n), plan -> plan.realForward(floats));
            case HARTLEY -> with(new DoubleDHT_1D(n), plan -> plan.forward(data));
            case DCT -> with(new DoubleDCT_1D(n), plan -> plan.forward(data, false));
            case WALSH -> () -> plainWalsh(data);
        };
    }

    /** Its own layout is two arrays, which it restores as {@link Signal} does. */
    static Runnable commonsMath(int n) {
        double[] original = new Signal(2 * n, false).doubles;
        double[][] parts = new double[2][n];
        return () -> {
            System.arraycopy(original, 0, parts[0], 0, n);
            System.arraycopy(original, n, parts[1], 0, n);
            for (int i = 0; i < Signal.calls(n); i++) {
                FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            }
        };
    }

    private static Fft fft(int rows, int n, Norm norm) {
        return rows == 1 ? Fft.of(n, norm) : Fft.of(Shape.of(rows, n), norm);
    }

    private static RealFft realFft(int rows, int n, Norm norm) {
        return rows == 1 ? RealFft.of(n, norm) : RealFft.of(Shape.of(rows, n), norm);
    }

    private static <P> Runnable with(P plan, Consumer<P> call) {
        return () -> call.accept(plan);
    }

    private static void plainWalsh(double[] data) {
        for (int half = 1; half < data.length; half *= 2) {
            for (int start = 0; start < data.length; start += 2 * half) {
                for (int i = start; i < start + half; i++) {
                    double a = data[i];
                    double b = data[i + half];
                    data[i] = a + b;
                    data[i + half] = a - b;
                }
            }
        }
    }
}
