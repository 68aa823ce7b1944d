package dev.metagen.internal.walsh;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.threads.Team;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.WalshColumnsKernels;
import dev.metagen.kernels.WalshRunsKernels;

/**
 * The Walsh transform in natural order. With the data as a matrix, the transform of length r c is that of length c along
 * each row, and then that of length r down each column (Fino and Algazi, 1976). So short runs come first, and then ever wider
 * columns, depth first.
 */
public final class NaturalWalsh<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    /** Parts up to this length take all their passes before the next part is touched. */
    private static final int BLOCK = 2048;

    private static final int RUN_RADIX = WalshRunsKernels.MAX_RADIX;

    /** More rows than this, a power of two apart, push each other out of the cache. */
    private static final int COLUMN_RADIX = WalshColumnsKernels.MAX_RADIX;

    /** A shorter transform ends before a second thread would pay off. */
    private static final int MIN_SHARED = 1 << 18;

    private static final int STRIP = 1024;

    private final CellType<A> type;
    private final int n;
    private final int bits;

    /** The cells that the first pass transforms together. */
    private final int run;

    private final WalshRunPass<A> runs;
    private final JitSwitch<A, WalshColumnsKernels<A>> columns;

    /** For the one column pass, straight after the runs, that may have a smaller radix. */
    private final JitSwitch<A, WalshColumnsKernels<A>> firstColumns;

    public NaturalWalsh(Simd<A> simd, int n) {
        super(0);
        this.type = simd.type();
        this.n = n;
        bits = simd.widestDividing(Math.max(1, n / 2));
        int lanes = Math.max(1, simd.cells(bits));
        // Of the two longest runs, choose the one that leaves no column pass of radix 2.
        int longest = Math.min(RUN_RADIX, n / lanes);
        int runRadix = Integer.numberOfTrailingZeros(n / lanes / longest) % 3 == 1 ? longest / 2 : longest;
        run = runRadix * lanes;
        int firstRadix = n / run;
        while (firstRadix > COLUMN_RADIX) {
            firstRadix /= COLUMN_RADIX;
        }
        // A radix of 1 is never run.
        runs = new WalshRunPass<>(simd, bits, Math.max(2, runRadix));
        columns = columnPass(COLUMN_RADIX);
        firstColumns = columnPass(Math.max(2, firstRadix));
    }

    private JitSwitch<A, WalshColumnsKernels<A>> columnPass(int radix) {
        return new JitSwitch<>(type, WalshColumnsKernels.bind(type.arrayClass(), bits, radix, 0), radix);
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (n > 1) {

            Team<A> team = n < MIN_SHARED ? null : Team.of(n);
            if (team == null) {
                transform(data, offset, n, n);
            } else {
                share(team, data, offset);
            }
        }
    }

    /** The kernel of the last pass needs whole rows, so each thread runs it on a copy of a strip. */
    private void share(Team<A> team, A data, int offset) {
        int row = n / COLUMN_RADIX;
        team.share(COLUMN_RADIX, (part, work, at) -> transform(data, offset + part * row, row, row), 0, data, 0);
        Team.Parts<A> strips = (strip, work, at) -> {
            for (int r = 0; r < COLUMN_RADIX; r++) {
                System.arraycopy(data, offset + r * row + strip * STRIP, work, at + r * STRIP, STRIP);
            }
            columns.choose(false, STRIP).forward(work, at, STRIP, 1);
            for (int r = 0; r < COLUMN_RADIX; r++) {
                System.arraycopy(work, at + r * STRIP, data, offset + r * row + strip * STRIP, STRIP);
            }
        };
        team.share(row / STRIP, strips, COLUMN_RADIX * STRIP, type.create(COLUMN_RADIX * STRIP), 0);
    }

    /** Transforms each part of {@code size} cells among {@code length}. */
    private void transform(A data, int offset, int size, int length) {
        if (size == run) {
            runs.run(data, offset, length / run);
            return;
        }
        int radix = Math.min(COLUMN_RADIX, size / run);
        int chunk = Math.min(length, Math.max(BLOCK, size));
        for (int start = offset; start < offset + length; start += chunk) {
            transform(data, start, size / radix, chunk);
            (radix == COLUMN_RADIX ? columns : firstColumns)
                    .choose(false, chunk / radix)
                    .forward(data, start, size / radix, chunk / size);
        }
    }

    @Override
    public String toString() {
        return "runs of " + run + (n > run ? ", then columns of up to radix " + COLUMN_RADIX : "")
                + Simd.describe(bits);
    }
}
