package dev.metagen.benchmarks;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    /** Who does the work. Commons Math does only {@link Work#FFT}, and the native libraries the complex and real FFTs. */
    public enum Library {
        METAGEN(null),
        PEER(null),
        COMMONS_MATH(null),
        FFTW(NativePeer.FFTW),
        FFTW_OUT_OF_PLACE(NativePeer.FFTW),
        MKL(NativePeer.MKL),
        MKL_OUT_OF_PLACE(NativePeer.MKL);

        final @Nullable NativePeer peer;

        Library(@Nullable NativePeer peer) {
            this.peer = peer;
        }

        static Stream<Library> givenNatives() {
            return Stream.of(values())
                    .filter(library ->
                            library.peer != null && NativePeer.given().contains(library.peer));
        }

        boolean isInPlace() {
            return this != FFTW_OUT_OF_PLACE && this != MKL_OUT_OF_PLACE;
        }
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

    /** Only our FFTs and the native ones take more than one, as a shape. */
    @Param("1")
    public int rows;

    @Param({"METAGEN", "PEER"})
    public Library library;

    private Runnable calls;

    @Setup
    public void plan() {
        int[] lengths = rows == 1 ? new int[] {n} : new int[] {rows, n};
        int count = Signal.calls(rows * n);
        if (library.peer != null) {
            calls = library.peer.calls(work, lengths, false, library.isInPlace(), count);
        } else if (library == Library.COMMONS_MATH) {
            calls = Work.commonsMath(n);
        } else {
            Signal signal = work.signal(rows * n);
            Runnable call = library == Library.METAGEN ? work.ours(rows, n, direction, signal) : work.peer(n, signal);
            calls = () -> signal.run(count, call);
        }
        Jmh.warmUp(calls);
    }

    @Benchmark
    public void transforms() {
        calls.run();
    }
}
