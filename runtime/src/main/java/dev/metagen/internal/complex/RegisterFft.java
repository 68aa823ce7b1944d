package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.pass.WholePass;
import dev.metagen.internal.table.Scale;

/** A power of two whose data fits in the vector registers. */
public final class RegisterFft<A> extends ComplexTransform<A> {
    private final int n;
    private final WholePass<A> pass;

    /** The scale, if the pass cannot apply it. */
    private final Scale unfused;

    public RegisterFft(FftRecipe<A> recipe, Scale scale) {
        super(recipe, 0);
        n = recipe.n();
        boolean fuses = WholePass.supports(recipe.simd(), n, /* scaled= */ true);
        pass = new WholePass<>(recipe.simd(), n, fuses ? scale : Scale.NONE);
        unfused = fuses ? Scale.NONE : scale;
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        // The JIT limits the depth of inlining, so the kernel is called from here and not by the pass.
        // One more level of calls can add a tenth to the time of an FFT of 16 points.
        pass.direction(inverse).choose(inverse, n).run(inverse, src, from, dst, to, pass.twiddles(inverse));
        unfused.apply(inverse, dst, to, 2 * n);
    }
}
