package dev.metagen.internal.walsh;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.kernels.ElementwiseKernels;
import dev.metagen.kernels.HaarKernels;
import java.util.ArrayList;
import java.util.List;

/**
 * The orthonormal Haar transform, level by level, and a kernel for the last levels. Details go straight to their places
 * in the data. The sums alternate between the two halves of the workspace.
 */
public final class MultilevelHaar<A> extends AbstractEngine<A> implements InPlaceTransform<A> {

    private final int n;
    private final int rest;
    private final List<ElementwisePass<A>> levels = new ArrayList<>();
    private final HaarKernels<A> kernels;

    public MultilevelHaar(Simd<A> simd, int n) {
        super(
                n > HaarKernels.MAX_N ? n : 0,
                n > HaarKernels.MAX_N ? "levels down to " : "",
                "kernel Haar",
                Math.min(n, HaarKernels.MAX_N));
        this.n = n;
        rest = Math.min(n, HaarKernels.MAX_N);
        kernels = HaarKernels.bind(simd.type().arrayClass(), rest);
        for (int pairs = n / 2; pairs >= rest; pairs /= 2) {
            levels.add(new ElementwisePass<>(simd, ElementwiseKernels.HAAR_SPLIT, pairs));
        }
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse) {
            kernels.inverse(data, offset);
        }
        if (n > rest && inverse) {
            join(data, offset, work, at);
        } else if (n > rest) {
            split(data, offset, work, at);
        }
        if (!inverse) {
            kernels.forward(data, offset);
        }
    }

    private void split(A data, int offset, A work, int at) {
        // The finest details would overwrite samples that are still to be read.
        levels.get(0).run(false, data, offset, work, at, work, at + n / 2);
        System.arraycopy(work, at + n / 2, data, offset + n / 2, n / 2);
        for (int level = 1; level < levels.size(); level++) {
            runLevel(false, level, data, offset, work, at);
        }
        System.arraycopy(work, at + sums(levels.size() - 1), data, offset, rest);
    }

    private void join(A data, int offset, A work, int at) {
        System.arraycopy(data, offset, work, at + sums(levels.size() - 1), rest);
        for (int level = levels.size() - 1; level > 0; level--) {
            runLevel(true, level, data, offset, work, at);
        }
        System.arraycopy(data, offset + n / 2, work, at + n / 2, n / 2);
        levels.get(0).run(true, data, offset, work, at, work, at + n / 2);
    }

    private void runLevel(boolean inverse, int level, A data, int offset, A work, int at) {
        levels.get(level)
                .run(inverse, work, at + sums(level - 1), work, at + sums(level), data, offset + (n >> (level + 1)));
    }

    private int sums(int level) {
        return level % 2 * (n / 2);
    }
}
