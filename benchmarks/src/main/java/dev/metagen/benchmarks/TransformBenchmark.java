package dev.metagen.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The runtime and its peers. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class TransformBenchmark {
    /** Who does the work. Commons Math and FFTW do only {@link Work#FFT}. */
    public enum Library {
        METAGEN,
        PEER,
        COMMONS_MATH,
        FFTW,
        FFTW_OUT_OF_PLACE
    }

    @Param("FFT")
    public Work work;

    @Param("1024")
    public int n;

    @Param({"METAGEN", "PEER"})
    public Library library;

    private Runnable calls;

    @Setup
    public void plan() {
        calls = switch (library) {
            case COMMONS_MATH -> Work.commonsMath(n);
            case FFTW, FFTW_OUT_OF_PLACE -> Fftw.calls(n, library == Library.FFTW);
            case METAGEN, PEER -> {
                Signal signal = work.signal(n);
                Runnable call = library == Library.METAGEN ? work.ours(n, signal) : work.peer(n, signal);
                yield () -> signal.run(call);
            }
        };
        if (library == Library.METAGEN) {
            Jmh.untilCompiled(calls);
        }
    }

    @Benchmark
    @OperationsPerInvocation(Signal.CALLS)
    public void forward() {
        calls.run();
    }
}
