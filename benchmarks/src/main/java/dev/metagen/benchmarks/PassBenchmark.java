package dev.metagen.benchmarks;

import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftLeafKernels;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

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

    private double[] source;
    private double[] target;
    private double[] twiddles;
    private int[] starts;

    @Setup
    public void prepare() {
        source = new Signal(2 * radix * COLUMNS, false).doubles;
        target = source.clone();
        twiddles = source.clone();
        starts = IntStream.range(0, COLUMNS).map(column -> 2 * radix * column).toArray();
        if (bits == 0 || 2 * radix * Double.SIZE % bits == 0) {
            Jmh.untilCompiled(this::leaf);
        }
        Jmh.untilCompiled(this::combine);
    }

    @Benchmark
    public void leaf() {
        FftLeafKernels.forward(bits, radix, source, 0, target, 0, starts, 0, COLUMNS);
    }

    @Benchmark
    public void combine() {
        FftCombineKernels.forward(bits, radix, source, 0, target, 0, twiddles, COLUMNS, 1);
    }
}
