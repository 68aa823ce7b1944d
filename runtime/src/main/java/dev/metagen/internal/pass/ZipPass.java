package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.ZipKernels;

/** Interleaves two runs of cells, or takes them apart again. */
public final class ZipPass<A> {
    private final Partition<A, ZipKernels<A>> parts;

    public ZipPass(Simd<A> simd, int length) {
        Class<A> type = simd.type().arrayClass();
        parts = new Partition<>(
                simd,
                length,
                ZipKernels.bind(type, simd.widestWithin(length)),
                ZipKernels.twin(type, simd.widestWithin(length)));
    }

    public void zip(A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        run(false, re, reOffset, im, imOffset, pairs, offset);
    }

    public void unzip(A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        run(true, re, reOffset, im, imOffset, pairs, offset);
    }

    public void run(boolean apart, A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        Team<A> team = parts.team();
        if (team == null) {
            run(apart, re, reOffset, im, imOffset, pairs, offset, 0, parts.total());
        } else {
            team.share(
                    parts.total(),
                    (begin, end) -> run(apart, re, reOffset, im, imOffset, pairs, offset, begin, end),
                    pairs);
        }
    }

    private void run(boolean apart, A re, int reOffset, A im, int imOffset, A pairs, int offset, int begin, int end) {
        for (int k = begin; k < end; k += parts.steps(k, end)) {
            parts.kernels(apart, k)
                    .run(apart, re, reOffset + k, im, imOffset + k, pairs, offset + 2 * k, parts.steps(k, end));
        }
    }
}
