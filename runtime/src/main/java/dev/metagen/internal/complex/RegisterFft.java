package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.pass.WholePass;
import dev.metagen.internal.table.Scale;

/** A power of two whose data fits in the vector registers. */
public final class RegisterFft<A> extends ComplexTransform<A> {
    private final int cells;
    private final WholePass<A> pass;

    /** The scale, if the pass cannot apply it. */
    private final Scale unfused;

    public RegisterFft(FftRecipe<A> recipe, Scale scale) {
        super(recipe, 0);
        cells = 2 * recipe.n();
        boolean fuses = WholePass.supports(recipe.simd(), recipe.n(), /* scaled= */ true);
        pass = new WholePass<>(recipe.simd(), recipe.n(), fuses ? scale : Scale.NONE);
        unfused = fuses ? Scale.NONE : scale;
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        pass.run(inverse, src, from, dst, to);
        unfused.apply(inverse, dst, to, cells);
    }
}
