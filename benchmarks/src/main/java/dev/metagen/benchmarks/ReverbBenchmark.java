package dev.metagen.benchmarks;

import dev.metagen.FirFilter;
import dev.metagen.RealFft;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** One block of audio through a reverb of two seconds, by a stream and as users would write it themselves. */
@State(Scope.Thread)
public class ReverbBenchmark {
    private static final int TAPS = 88_200;
    private static final int BLOCK = 128;
    private static final int PARTITIONS = (TAPS - 1) / BLOCK + 1;

    private final Signal taps = new Signal(TAPS, false);
    private final Signal in = new Signal(BLOCK, false);
    private final Signal out = new Signal(BLOCK, false);
    private final FirFilter filter = FirFilter.of(taps.doubles, BLOCK);
    private final FirFilter.Stream stream = filter.open();

    private final RealFft fft = RealFft.of(2 * BLOCK);
    private final float[][] responses = new float[PARTITIONS][fft.spectrumLength()];
    private final float[][] spectra = new float[PARTITIONS][fft.spectrumLength()];
    private final float[] samples = new float[2 * BLOCK];
    private final float[] sum = new float[fft.spectrumLength()];
    private final float[] outputs = new float[2 * BLOCK];
    private int newest;

    @Setup
    public void prepare(BenchmarkParams benchmark) {
        for (int p = 0; p < PARTITIONS; p++) {
            fft.forward(
                    Arrays.copyOf(Arrays.copyOfRange(taps.floats, p * BLOCK, (p + 1) * BLOCK), 2 * BLOCK),
                    responses[p]);
        }
        if (benchmark.getBenchmark().endsWith(".loop")) {
            fft.warmUp();
        } else {
            filter.warmUp();
        }
    }

    @Benchmark
    public void floats() {
        stream.apply(in.floats, out.floats);
    }

    @Benchmark
    public void doubles() {
        stream.apply(in.doubles, out.doubles);
    }

    /** Uniformly partitioned overlap-save, in floats. */
    @Benchmark
    public void loop() {
        System.arraycopy(samples, BLOCK, samples, 0, BLOCK);
        System.arraycopy(in.floats, 0, samples, BLOCK, BLOCK);
        newest = (newest + PARTITIONS - 1) % PARTITIONS;
        fft.forward(samples, spectra[newest]);
        Arrays.fill(sum, 0);
        for (int p = 0; p < PARTITIONS; p++) {
            float[] x = spectra[(newest + p) % PARTITIONS];
            float[] h = responses[p];
            for (int k = 0; k < sum.length; k += 2) {
                sum[k] += x[k] * h[k] - x[k + 1] * h[k + 1];
                sum[k + 1] += x[k] * h[k + 1] + x[k + 1] * h[k];
            }
        }
        fft.inverse(sum, outputs);
        System.arraycopy(outputs, BLOCK, out.floats, 0, BLOCK);
    }
}
