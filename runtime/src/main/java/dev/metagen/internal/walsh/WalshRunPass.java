package dev.metagen.internal.walsh;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.WalshColumnsKernels;
import dev.metagen.kernels.WalshRunsKernels;

/** The Walsh transform of each of some consecutive runs. A run is radix vectors, or radix cells in scalar code. */
final class WalshRunPass<A> {
    private final JitSwitch<A, WalshRunsKernels<A>> kernels;

    WalshRunPass(Simd<A> simd, int bits, int radix) {
        int run = radix * Math.max(1, simd.cells(bits));
        WalshRunsKernels<A> bound = WalshRunsKernels.bind(simd.type().arrayClass(), bits, radix, 0);
        kernels = new JitSwitch<>(
                simd.type(),
                bound,
                bits == 0 ? bound : new Fallback<>(simd.type().arrayClass(), run),
                run);
    }

    void run(A data, int offset, int runs) {
        kernels.choose(false, runs).forward(data, offset, runs);
    }

    /**
     * Shorter scalar runs, and then columns. They do the additions of the vector kernel in the same order, and so give
     * bit-identical results.
     */
    private static final class Fallback<A> extends WalshRunsKernels<A> {
        private final int run;
        private final int shortRun;
        private final WalshRunsKernels<A> shortRuns;
        private final WalshColumnsKernels<A> pairs;

        Fallback(Class<A> type, int run) {
            this.run = run;
            shortRun = Math.min(run, WalshRunsKernels.MAX_RADIX);
            shortRuns = WalshRunsKernels.bind(type, 0, shortRun, 0);
            pairs = WalshColumnsKernels.bind(type, 0, 2, 0);
        }

        @Override
        public void forward(A data, int offset, int blocks) {
            shortRuns.forward(data, offset, blocks * (run / shortRun));
            for (int count = shortRun; count < run; count *= 2) {
                pairs.forward(data, offset, count, blocks * (run / count / 2));
            }
        }
    }
}
