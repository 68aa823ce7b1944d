package dev.metagen.internal.jvm;

/** Runs code until the JIT has done with it. */
public final class WarmUp {
    private static final long MILLISECOND = 1_000_000;
    private static final long BOUND = 10_000 * MILLISECOND;
    private static final long BATCH = 2 * MILLISECOND;

    /** Longer than C2 takes for one kernel. */
    private static final long STEADY = 400 * MILLISECOND;

    /** Less than one boxed vector a call, and more than measuring takes. */
    private static final int QUIET_BYTES = 4096;

    private WarmUp() {}

    /** Ends when the code has neither become faster nor allocated for a while, or at the bound. */
    public static void run(Runnable code) {
        // Vector code allocates until it is compiled.
        boolean watched = Backend.current().bits() > 0 && Backend.hasModule("jdk.management");
        long start = System.nanoTime();
        long lastChange = start;
        double best = Double.POSITIVE_INFINITY;
        long now = start;
        while (now - lastChange < STEADY
                && now - start < BOUND
                && !Thread.currentThread().isInterrupted()) {
            long allocated = watched ? HotSpot.allocated() : 0;
            long begin = System.nanoTime();
            int calls = 0;
            do {
                code.run();
                calls++;
                now = System.nanoTime();
            } while (now - begin < BATCH);
            double each = (double) (now - begin) / calls;
            if (each < 0.9 * best || (watched && HotSpot.allocated() - allocated > QUIET_BYTES)) {
                best = Math.min(best, each);
                lastChange = now;
            }
        }
    }
}
