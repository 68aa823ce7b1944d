package dev.metagen.benchmarks;

import dev.metagen.RealFft;
import dev.metagen.Stft;
import dev.metagen.Windows;
import org.jtransforms.fft.FloatFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The power spectrogram of ten seconds of audio in floats, by a plan and as users would write it themselves. */
@State(Scope.Thread)
public class SpectrogramBenchmark {
    private static final int FRAME = 2048;
    private static final int HOP = 512;
    private static final int FRAMES = 860;
    private static final int BINS = FRAME / 2 + 1;

    private final float[] signal = new Signal(FRAME + (FRAMES - 1) * HOP, false).floats;
    private final float[] window = new float[FRAME];
    private final float[] frame = new float[FRAME];
    private final float[] bins = new float[2 * BINS];
    private final float[] power = new float[FRAMES * BINS];
    private final Stft stft = Stft.of(Windows.hann(FRAME), HOP);
    private final RealFft fft = RealFft.of(FRAME);
    private final FloatFFT_1D peer = new FloatFFT_1D(FRAME);

    @Setup
    public void prepare(BenchmarkParams benchmark) {
        double[] hann = Windows.hann(FRAME);
        for (int i = 0; i < FRAME; i++) {
            window[i] = (float) hann[i];
        }
        Jmh.warmUp(benchmark.getBenchmark().endsWith(".metagen") ? this::metagen : this::loop);
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void metagen() {
        stft.power(signal, power);
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void loop() {
        for (int t = 0; t < FRAMES; t++) {
            window(t * HOP);
            fft.forward(frame, bins);
            square(bins, t * BINS);
        }
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void jTransforms() {
        for (int t = 0; t < FRAMES; t++) {
            window(t * HOP);
            peer.realForward(frame);
            square(frame, t * BINS);
            power[t * BINS] = frame[0] * frame[0];
            power[t * BINS + FRAME / 2] = frame[1] * frame[1];
        }
    }

    private void window(int start) {
        for (int i = 0; i < FRAME; i++) {
            frame[i] = signal[start + i] * window[i];
        }
    }

    private void square(float[] spectrum, int start) {
        for (int k = 0; k < spectrum.length / 2; k++) {
            power[start + k] = spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
        }
    }
}
