package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.pass.WholePass;
import dev.metagen.internal.table.Scale;

/** A power of two whose data fits in the vector registers. */
public final class RegisterFft<A> extends ComplexTransform<A> {
    private final WholePass<A> pass;

    public RegisterFft(FftRecipe<A> recipe, Scale scale) {
        super(recipe, 0);
        pass = new WholePass<>(recipe.simd(), recipe.n(), scale);
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        pass.run(inverse, src, from, dst, to);
    }
}
