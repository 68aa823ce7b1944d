package dev.metagen.benchmarks;

import dev.metagen.Dct;
import dev.metagen.Fft;
import dev.metagen.RealFft;
import dev.metagen.Shape;
import dev.metagen.benchmarks.TransformBenchmark.Library;
import dev.metagen.internal.warm.WarmUp;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.jtransforms.dct.DoubleDCT_2D;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.DoubleFFT_2D;
import org.jtransforms.fft.DoubleFFT_3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Images, volumes, batches and threads, in {@code double}. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ShapeBenchmark {
    /** Where the signals lie. */
    public enum Layout {
        /** Along all axes. */
        GRID,
        /** Along axis 0. JTransforms has no strides, so a loop copies each column out and back. */
        COLUMNS,
        /** For JTransforms alone: the same signals, one after the other. */
        ROWS
    }

    /** Between two copies of the data. */
    static final int CALLS = 16;

    @Param("FFT")
    public Work work;

    @Param("256x256")
    public String lengths;

    @Param("GRID")
    public Layout layout;

    @Param("1")
    public int threads;

    @Param({"METAGEN", "PEER"})
    public Library library;

    private Runnable calls;

    @Setup
    public void plan() {
        int[] sides = Stream.of(lengths.split("x")).mapToInt(Integer::parseInt).toArray();
        boolean batch = layout != Layout.GRID;
        Shape shape = batch ? Shape.of(sides).along(0) : Shape.of(sides);
        if (library == Library.FFTW) {
            calls = NativePeer.FFTW.calls(work, sides, batch, true, CALLS);
        } else {
            Signal signal = work.signal(shape.size());
            Runnable call = library == Library.METAGEN ? ours(shape, signal.doubles) : peer(sides, signal.doubles);
            calls = () -> signal.run(CALLS, call);
        }
        WarmUp.run(calls);
    }

    /** The peer's threads would keep the JVM alive. */
    @TearDown
    public void stop() {
        ConcurrencyUtils.shutdownThreadPoolAndAwaitTermination();
    }

    @Benchmark
    public void transforms() {
        calls.run();
    }

    private Runnable ours(Shape shape, double[] data) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        switch (work) {
            case REAL_FFT -> {
                RealFft plan = threads > 1 ? RealFft.of(shape).using(pool) : RealFft.of(shape);
                double[] bins = new double[2 * shape.size()];
                return () -> plan.forward(data, bins);
            }
            case DCT -> {
                Dct plan = threads > 1 ? Dct.of(shape).using(pool) : Dct.of(shape);
                return () -> plan.forward(data);
            }
            default -> {
                Fft plan = threads > 1 ? Fft.of(shape).using(pool) : Fft.of(shape);
                return () -> plan.forward(data);
            }
        }
    }

    private static Runnable columnByColumn(int rows, int columns, double[] data) {
        DoubleFFT_1D plan = new DoubleFFT_1D(rows);
        double[] line = new double[2 * rows];
        return () -> {
            for (int column = 0; column < columns; column++) {
                for (int row = 0; row < rows; row++) {
                    line[2 * row] = data[2 * (row * columns + column)];
                    line[2 * row + 1] = data[2 * (row * columns + column) + 1];
                }
                plan.complexForward(line);
                for (int row = 0; row < rows; row++) {
                    data[2 * (row * columns + column)] = line[2 * row];
                    data[2 * (row * columns + column) + 1] = line[2 * row + 1];
                }
            }
        };
    }

    private Runnable peer(int[] sides, double[] data) {
        ConcurrencyUtils.setNumberOfThreads(threads);
        boolean real = work == Work.REAL_FFT;
        if (work == Work.DCT) {
            DoubleDCT_2D plan = new DoubleDCT_2D(sides[0], sides[1]);
            return () -> plan.forward(data, false);
        }
        if (layout == Layout.COLUMNS) {
            return columnByColumn(sides[0], sides[1], data);
        }
        if (layout == Layout.ROWS || sides.length == 1) {
            DoubleFFT_1D plan = new DoubleFFT_1D(sides[0]);
            return () -> {
                for (int start = 0; start < data.length; start += 2 * sides[0]) {
                    plan.complexForward(data, start);
                }
            };
        }
        if (sides.length == 3) {
            DoubleFFT_3D plan = new DoubleFFT_3D(sides[0], sides[1], sides[2]);
            return real ? () -> plan.realForward(data) : () -> plan.complexForward(data);
        }
        DoubleFFT_2D plan = new DoubleFFT_2D(sides[0], sides[1]);
        if (real && Integer.bitCount(data.length) > 1) {
            // Its half spectrum is only for powers of two.
            double[] full = new double[2 * data.length];
            return () -> {
                System.arraycopy(data, 0, full, 0, data.length);
                plan.realForwardFull(full);
            };
        }
        return real ? () -> plan.realForward(data) : () -> plan.complexForward(data);
    }
}
