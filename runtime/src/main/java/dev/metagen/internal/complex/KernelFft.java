package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.table.Scale;
import dev.metagen.kernels.FftKernels;

/** A length that has a straight-line kernel. */
public final class KernelFft<A> extends ComplexTransform<A> {
    private final int n;
    private final FftKernels<A> kernels;

    private final Scale scale;

    public KernelFft(FftRecipe<A> recipe, Scale scale) {
        super(recipe, 0);
        this.n = recipe.n();
        this.scale = scale;
        kernels = FftKernels.bind(recipe.simd().type().arrayClass(), n);
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        if (src != dst || from != to) {
            System.arraycopy(src, from, dst, to, 2 * n);
        }
        kernels.run(inverse, dst, to);
        scale.apply(inverse, dst, to, 2 * n);
    }
}
