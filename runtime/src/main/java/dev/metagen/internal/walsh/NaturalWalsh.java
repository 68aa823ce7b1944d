package dev.metagen.internal.walsh;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.Gate;
import dev.metagen.kernels.WalshColumnsKernels;
import dev.metagen.kernels.WalshRunsKernels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Walsh transform in natural order. With the data as a matrix, the transform of length r c is that of length c along
 * each row, and then that of length r down each column (Fino and Algazi, 1976). So short runs come first, and then ever wider
 * columns, depth first.
 */
public final class NaturalWalsh<A> implements InPlaceTransform<A> {
    /** Parts up to this length take all their passes before the next part is touched. */
    private static final int BLOCK = 2048;

    private static final int RUN_RADIX = 16;

    /** More rows than this, a power of two apart, push each other out of the cache. */
    private static final int COLUMN_RADIX = 8;

    private final int n;
    private final int bits;

    /** The cells that the first pass transforms together. */
    private final int run;

    private final WalshRunsKernels<A> runs;
    private final WalshColumnsKernels<A> columns;

    /** For the one column pass, straight after the runs, that may have a smaller radix. */
    private final WalshColumnsKernels<A> firstColumns;

    /** Those of the kernels that this length uses. */
    private final List<Gate> gates = new ArrayList<>();
    /** Stands in for vector code. It takes the stages in the same order, and so gives the same bits. */
    private final @Nullable NaturalWalsh<A> scalar;

    private boolean compiled;

    public NaturalWalsh(Simd<A> simd, int n) {
        this.n = n;
        bits = simd.widestDividing(Math.max(1, n / 2));
        int lanes = Math.max(1, simd.cells(bits));
        // Of the two longest runs, the one that leaves no column pass of radix 2.
        int longest = Math.min(RUN_RADIX, n / lanes);
        int runRadix = Integer.numberOfTrailingZeros(n / lanes / longest) % 3 == 1 ? longest / 2 : longest;
        run = runRadix * lanes;
        int firstRadix = n / run;
        while (firstRadix > COLUMN_RADIX) {
            firstRadix /= COLUMN_RADIX;
        }
        Class<A> type = simd.type().arrayClass();
        // A radix of 1 is never run.
        runs = WalshRunsKernels.bind(type, bits, Math.max(2, runRadix), 0);
        columns = WalshColumnsKernels.bind(type, bits, COLUMN_RADIX, 0);
        firstColumns = WalshColumnsKernels.bind(type, bits, Math.max(2, firstRadix), 0);
        scalar = bits == 0 ? null : new NaturalWalsh<>(new Simd<>(simd.type(), 0, 0), n);
        gates.add(new Gate(simd.type(), runs, null));
        if (n > run) {
            gates.add(new Gate(simd.type(), firstColumns, null));
        }
        if (n > run * firstRadix) {
            gates.add(new Gate(simd.type(), columns, null));
        }
    }

    @Override
    public int workspace() {
        return 0;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (n > 1) {
            (scalar == null || isCompiled() ? this : scalar).transform(data, offset, n, n);
        }
    }

    private boolean isCompiled() {
        if (compiled) {
            return true;
        }
        boolean all = true;
        for (int i = 0; i < gates.size(); i++) {
            all &= gates.get(i).isOpen(false, n);
        }
        compiled = all;
        return all;
    }

    /** Transforms each part of {@code size} cells among {@code length}. */
    private void transform(A data, int offset, int size, int length) {
        if (size == run) {
            runs.forward(data, offset, length / run);
            return;
        }
        int radix = Math.min(COLUMN_RADIX, size / run);
        int chunk = Math.min(length, Math.max(BLOCK, size));
        for (int start = offset; start < offset + length; start += chunk) {
            transform(data, start, size / radix, chunk);
            (radix == COLUMN_RADIX ? columns : firstColumns).forward(data, start, size / radix, chunk / size);
        }
    }

    @Override
    public String toString() {
        return "runs of " + run + (n > run ? ", then columns of up to radix " + COLUMN_RADIX : "")
                + Simd.describe(bits);
    }
}
