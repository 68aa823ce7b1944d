package dev.metagen.benchmarks;

import dev.metagen.benchmarks.kernels.Dct8;
import dev.metagen.benchmarks.kernels.Dct8Vector;
import dev.metagen.benchmarks.kernels.Fft16;
import dev.metagen.benchmarks.kernels.Fft16Vector;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Many short signals: the scalar kernel in a loop, against the form with one signal a lane. Both are orthonormal, so the data stays finite. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ColumnsBenchmark {
    @Param("120")
    public int signals;

    private Signal re;
    private Signal im;

    @Setup
    public void fill(BenchmarkParams run) {
        re = new Signal(16 * signals, false);
        im = new Signal(16 * signals + 1, false);
        Map.<String, Runnable>of(
                        ".dctColumns",
                        this::dctColumns,
                        ".fftColumns",
                        this::fftColumns,
                        ".floatDctColumns",
                        this::floatDctColumns,
                        ".floatFftColumns",
                        this::floatFftColumns)
                .forEach((name, code) -> {
                    if (run.getBenchmark().endsWith(name)) {
                        Jmh.untilCompiled(code);
                    }
                });
    }

    @Benchmark
    public void dctLoop() {
        for (int i = 0; i < signals; i++) {
            Dct8.forward(re.doubles, 8 * i);
        }
    }

    @Benchmark
    public void dctColumns() {
        Dct8Vector.forwardColumns(re.doubles, 0, signals);
    }

    @Benchmark
    public void fftLoop() {
        for (int i = 0; i < signals; i++) {
            Fft16.forward(re.doubles, im.doubles, 16 * i);
        }
    }

    @Benchmark
    public void fftColumns() {
        Fft16Vector.forwardColumns(re.doubles, im.doubles, 0, signals);
    }

    @Benchmark
    public void floatDctLoop() {
        for (int i = 0; i < signals; i++) {
            Dct8.forward(re.floats, 8 * i);
        }
    }

    @Benchmark
    public void floatDctColumns() {
        Dct8Vector.forwardColumns(re.floats, 0, signals);
    }

    @Benchmark
    public void floatFftLoop() {
        for (int i = 0; i < signals; i++) {
            Fft16.forward(re.floats, im.floats, 16 * i);
        }
    }

    @Benchmark
    public void floatFftColumns() {
        Fft16Vector.forwardColumns(re.floats, im.floats, 0, signals);
    }
}
