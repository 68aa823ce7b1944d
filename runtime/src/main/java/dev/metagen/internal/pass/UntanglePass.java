package dev.metagen.internal.pass;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.table.UntangleTables;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.RealSpreadUntangleKernels;
import dev.metagen.kernels.RealUntangleKernels;
import org.jspecify.annotations.Nullable;

/**
 * Between the FFT of 2m real samples, read as m complex ones, and their own spectrum. Bins k and m - k go together, from k = 1
 * on. It may work in place: each step reads both before it writes them.
 */
public final class UntanglePass<A> {
    private final int m;
    private final A table;
    private final Partition<A, ?> parts;

    // Just one of these is there.
    private final @Nullable Partition<A, RealUntangleKernels<A>> plain;
    private final @Nullable Partition<A, RealSpreadUntangleKernels<A>> spread;

    /** @param maySpread whether there is room for a table of twice the size */
    public UntanglePass(Simd<A> simd, int m, boolean maySpread) {
        this.m = m;
        Class<A> type = simd.type().arrayClass();
        int bits = simd.widestWithin(m / 2);
        if (maySpread && Twiddles.canSpread(bits)) {
            table = UntangleTables.spread(simd.type(), m);
            plain = null;
            spread = new Partition<>(
                    simd,
                    m / 2,
                    RealSpreadUntangleKernels.bind(type, bits),
                    RealSpreadUntangleKernels.twin(type, bits));
        } else {
            table = UntangleTables.forFourier(simd.type(), m);
            plain = new Partition<>(
                    simd, m / 2, RealUntangleKernels.bind(type, bits), RealUntangleKernels.twin(type, bits));
            spread = null;
        }
        parts = plain != null ? plain : requireNonNull(spread);
    }

    /** The inverse goes from the spectrum to the tangled bins. */
    public void run(boolean inverse, A src, int from, A dst, int to) {
        Team<A> team = parts.team();
        if (team == null) {
            run(inverse, src, from, dst, to, 0, parts.total());
        } else {
            team.share(parts.total(), (begin, end) -> run(inverse, src, from, dst, to, begin, end), dst);
        }
    }

    private void run(boolean inverse, A src, int from, A dst, int to, int begin, int end) {
        for (int step = begin; step < end; step += parts.steps(step, end)) {
            int low = 2 * (step + 1);
            int high = 2 * m - low;
            int steps = parts.steps(step, end);
            if (plain == null) {
                requireNonNull(spread)
                        .kernels(inverse, step)
                        .run(
                                inverse,
                                src,
                                from + low,
                                from + high,
                                dst,
                                to + low,
                                to + high,
                                table,
                                2 * step,
                                2 * (step + m / 2),
                                steps);
            } else if (inverse) {
                // The transposed kernel reads its second array, and writes its first.
                plain.kernels(true, step)
                        .inverse(
                                dst,
                                to + low,
                                to + high,
                                src,
                                from + low,
                                from + high,
                                table,
                                step,
                                step + m / 2,
                                steps);
            } else {
                plain.kernels(false, step)
                        .forward(
                                src,
                                from + low,
                                from + high,
                                dst,
                                to + low,
                                to + high,
                                table,
                                step,
                                step + m / 2,
                                steps);
            }
        }
    }
}
