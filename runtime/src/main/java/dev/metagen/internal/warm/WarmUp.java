package dev.metagen.internal.warm;

import java.util.List;

/** Runs code until the JIT has done with it. */
public final class WarmUp {
    private static final long MILLISECOND = 1_000_000;
    private static final long BOUND = 10_000 * MILLISECOND;
    private static final long BATCH = 2 * MILLISECOND;
    /** Warming up ends after this long without a gain. It is longer than C2 needs for one kernel. */
    private static final long STEADY = 400 * MILLISECOND;

    private final long start = System.nanoTime();

    private WarmUp() {}

    /** Ends when the code's vector kernels are compiled and it has not become faster for a while, or at the bound. Returns whether it ended in time. */
    public static boolean run(Runnable code) {
        WarmUp warmUp = new WarmUp();
        warmUp.runOnce(WarmUpScheduler.awaitedBy(code));
        warmUp.repeat(code);
        return warmUp.mayGoOn();
    }

    private void runOnce(List<KernelWarmUp<?>> kernels) {
        for (int turn = 0; !kernels.isEmpty() && mayGoOn(); turn++) {
            WarmUpScheduler.runOnce(kernels.get(turn % kernels.size()));
            kernels.removeIf(KernelWarmUp::hasEnded);
        }
    }

    private void repeat(Runnable code) {
        double best = Double.POSITIVE_INFINITY;
        long now = System.nanoTime();
        long lastGain = now;
        while (now - lastGain < STEADY && mayGoOn()) {
            long begin = now;
            int calls = 0;
            do {
                code.run();
                calls++;
                now = System.nanoTime();
            } while (now - begin < BATCH);
            double each = (double) (now - begin) / calls;
            if (each < 0.9 * best) {
                best = each;
                lastGain = now;
            }
        }
    }

    private boolean mayGoOn() {
        return System.nanoTime() - start < BOUND && !Thread.currentThread().isInterrupted();
    }
}
