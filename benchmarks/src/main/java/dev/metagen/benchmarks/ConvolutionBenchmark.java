package dev.metagen.benchmarks;

import dev.metagen.Convolution;
import dev.metagen.RealFft;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A long signal through a filter, by a plan and as users would write it themselves. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ConvolutionBenchmark {
    /** With more, one call takes seconds. */
    static final int MAX_TAPS_OF_LOOP = 200;

    private static final int SAMPLES = 2_000_000;
    private static final int MIN_BLOCK = 512;

    @Param("101")
    public int taps;

    private double[] signal;
    private double[] filter;
    private double[] out;

    @Setup
    public void prepare(BenchmarkParams benchmark) {
        signal = new Signal(SAMPLES, false).doubles;
        filter = new Signal(taps, false).doubles;
        out = new double[SAMPLES + taps - 1];
        Jmh.warmUp(benchmark.getBenchmark().endsWith(".metagen") ? this::metagen : this::overlapAdd);
    }

    @Benchmark
    public void metagen() {
        Convolution.linear(SAMPLES, taps).apply(signal, filter, out);
    }

    @Benchmark
    public void loop() {
        Arrays.fill(out, 0);
        for (int i = 0; i < signal.length; i++) {
            for (int j = 0; j < filter.length; j++) {
                out[i + j] += signal[i] * filter[j];
            }
        }
    }

    /** In transforms of four to eight times the filter. */
    @Benchmark
    public void overlapAdd() {
        int n = Math.max(MIN_BLOCK, 8 * Integer.highestOneBit(taps));
        RealFft fft = RealFft.of(n);
        double[] block = Arrays.copyOf(filter, n);
        double[] response = new double[n + 2];
        double[] bins = new double[n + 2];
        fft.forward(block, response);
        Arrays.fill(out, 0);
        for (int start = 0; start < SAMPLES; start += n - taps + 1) {
            int samples = Math.min(n - taps + 1, SAMPLES - start);
            System.arraycopy(signal, start, block, 0, samples);
            Arrays.fill(block, samples, n, 0);
            fft.forward(block, bins);
            for (int k = 0; k < bins.length; k += 2) {
                double re = bins[k];
                bins[k] = re * response[k] - bins[k + 1] * response[k + 1];
                bins[k + 1] = re * response[k + 1] + bins[k + 1] * response[k];
            }
            fft.inverse(bins, block);
            for (int i = 0; i < samples + taps - 1; i++) {
                out[start + i] += block[i];
            }
        }
    }
}
