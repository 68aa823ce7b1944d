package dev.metagen.benchmarks;

import dev.metagen.Fft;
import dev.metagen.RealFft;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * A program that is timed from before its library is loaded. It has no lambdas, whose start-up would hide that of a library's.
 */
public final class WholeProgram {
    private static final int FRAME = 2048;
    private static final int HOPS = 64;

    private WholeProgram() {}

    /** Prints nanoseconds. The arguments are the library, "frames" or "once", and their number or the one length. */
    public static void main(String[] arguments) {
        boolean ours = arguments[0].equals("METAGEN");
        boolean once = arguments[1].equals("once");
        int count = Integer.parseInt(arguments[2]);
        double[] signal = new double[once ? 2 * count : 0];
        for (int i = 0; i < signal.length; i++) {
            signal[i] = noise(i);
        }
        float[] recording = new float[FRAME + HOPS];
        for (int i = 0; i < recording.length; i++) {
            recording[i] = noise(i);
        }
        long start = System.nanoTime();
        double result = once ? once(ours, signal) : ours ? ourFrames(recording, count) : peerFrames(recording, count);
        System.out.println(System.nanoTime() - start);
        System.exit(Double.isFinite(result) ? 0 : 1);
    }

    private static float noise(int i) {
        return (float) (i * i * 0x9E3779B1) / Integer.MAX_VALUE;
    }

    private static double once(boolean ours, double[] signal) {
        if (ours) {
            Fft.of(signal.length / 2).forward(signal);
        } else {
            ConcurrencyUtils.setNumberOfThreads(1);
            new DoubleFFT_1D(signal.length / 2).complexForward(signal);
        }
        return signal[2];
    }

    private static double ourFrames(float[] recording, int frames) {
        RealFft fft = RealFft.of(FRAME);
        float[] frame = new float[FRAME];
        float[] spectrum = new float[FRAME + 2];
        double sum = 0;
        for (int i = 0; i < frames; i++) {
            System.arraycopy(recording, i % HOPS, frame, 0, FRAME);
            fft.forward(frame, spectrum);
            sum += spectrum[2];
        }
        return sum;
    }

    private static double peerFrames(float[] recording, int frames) {
        ConcurrencyUtils.setNumberOfThreads(1);
        FloatFFT_1D fft = new FloatFFT_1D(FRAME);
        float[] frame = new float[FRAME];
        double sum = 0;
        for (int i = 0; i < frames; i++) {
            System.arraycopy(recording, i % HOPS, frame, 0, FRAME);
            fft.realForward(frame);
            sum += frame[2];
        }
        return sum;
    }
}
