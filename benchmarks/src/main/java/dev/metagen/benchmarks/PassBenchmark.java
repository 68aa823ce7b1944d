package dev.metagen.benchmarks;

import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftLeafKernels;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** One pass of the FFT on data in the first-level cache, from which the planner's table of costs comes. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class PassBenchmark {
    /** Whole vectors, and no power of two. */
    static final int COLUMNS = 40;

    @Param("8")
    public int radix;

    @Param("0")
    public int bits;

    @Param("" + COLUMNS)
    public int columns;

    /** Whether the kernel has the number of columns built in. */
    @Param("false")
    public boolean fixed;

    private double[] source;
    private double[] target;
    private double[] twiddles;
    private int[] starts;
    private FftLeafKernels<double[]> leaf;
    private FftCombineKernels<double[]> combine;

    @Setup
    public void prepare(BenchmarkParams benchmark) {
        source = new Signal(2 * radix * columns, false).doubles;
        target = source.clone();
        twiddles = new Signal(2 * source.length, false).doubles;
        starts = IntStream.range(0, columns).map(column -> 2 * radix * column).toArray();
        int fixedCount = fixed ? columns : 0;
        if (benchmark.getBenchmark().endsWith(".leaf")) {
            leaf = FftLeafKernels.bind(double[].class, bits, radix, fixedCount);
            Jmh.untilCompiled(this::leaf);
        } else {
            int pass = benchmark.getBenchmark().endsWith(".spread")
                    ? FftCombineKernels.FFT_SPREAD_COMBINE
                    : FftCombineKernels.FFT_COMBINE;
            combine = FftCombineKernels.bind(double[].class, pass, bits, radix, fixedCount);
            Jmh.untilCompiled(this::combine);
        }
    }

    @Benchmark
    public void leaf() {
        leaf.forward(source, 0, target, 0, starts, 0, columns);
    }

    @Benchmark
    public void combine() {
        combine.forward(source, 0, target, 0, twiddles, columns, 1);
    }

    @Benchmark
    public void spread() {
        combine();
    }
}
