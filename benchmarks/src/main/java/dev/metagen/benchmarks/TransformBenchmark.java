package dev.metagen.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The runtime and its peers. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class TransformBenchmark {
    static final int USUAL_LENGTH = 1024;

    /** Who does the work. Commons Math does only {@link Work#FFT}, and FFTW the complex and real FFTs. */
    public enum Library {
        METAGEN,
        PEER,
        COMMONS_MATH,
        FFTW,
        FFTW_OUT_OF_PLACE
    }

    /** The peers only go forward. */
    public enum Direction {
        FORWARD,
        UNSCALED_INVERSE,
        INVERSE
    }

    @Param("FORWARD")
    public Direction direction;

    @Param("FFT")
    public Work work;

    @Param("" + USUAL_LENGTH)
    public int n;

    @Param({"METAGEN", "PEER"})
    public Library library;

    private Runnable calls;

    @Setup
    public void plan() {
        calls = switch (library) {
            case COMMONS_MATH -> Work.commonsMath(n);
            case FFTW, FFTW_OUT_OF_PLACE -> Fftw.calls(work, n, library == Library.FFTW);
            case METAGEN, PEER -> {
                Signal signal = work.signal(n);
                Runnable call = library == Library.METAGEN ? work.ours(n, direction, signal) : work.peer(n, signal);
                int count = Signal.calls(n);
                yield () -> signal.run(count, call);
            }
        };
        Jmh.warmUp(calls);
    }

    @Benchmark
    public void transforms() {
        calls.run();
    }
}
