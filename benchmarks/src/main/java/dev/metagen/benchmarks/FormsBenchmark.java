package dev.metagen.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Generated kernels of either form, beside the runtime and the peer. All go forward. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class FormsBenchmark {
    /** Tiles have two dozen loops to compile, and long straight-line code has many methods. */
    private static final long WARM_NANOS = 1_500_000_000L;

    @Param("FFT")
    public Work work;

    @Param("1024")
    public int n;

    /** A form, or one of the two others. */
    @Param({"runtime", "peer"})
    public String code;

    private Runnable calls;

    @Setup
    public void plan() throws Throwable {
        Signal signal = work.signal(n);
        Runnable call = switch (code) {
            case "runtime" -> work.ours(1, n, TransformBenchmark.Direction.FORWARD, signal);
            case "peer" -> work.peer(n, signal);
            default -> Generated.forward(work, code, n, signal);
        };
        int count = Signal.calls(n);
        calls = () -> signal.run(count, call);
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_NANOS; ) {
            calls.run();
        }
    }

    @Benchmark
    public void transforms() {
        calls.run();
    }
}
