package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.table.Scale;
import dev.metagen.kernels.ElementwiseKernels;

/**
 * A cosine transform of any parity (Makhoul, 1980). Let v be the even samples, followed by the odd ones in reverse, and V its spectrum:
 *
 * <pre>C[k] - i C[n - k] = 2 exp(-pi i k / 2n) V[k]</pre>
 *
 * V comes from the steps of {@link FourStep}, whose last pass also rotates it.
 */
public final class LaneDct<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final FourStep<A> steps;
    private final ElementwisePass<A> shuffle;
    private final InPlaceTransform<A> rest;
    private final int restLength;

    public LaneDct(Simd<A> simd, LaneRecipe<A> recipe, InPlaceTransform<A> rest) {
        this(simd, recipe, new FourStep<>(recipe, Scale.NONE), rest);
    }

    private LaneDct(Simd<A> simd, LaneRecipe<A> recipe, FourStep<A> steps, InPlaceTransform<A> rest) {
        super(
                steps.workspace(Math.max(recipe.n(), recipe.rest() + rest.workspace())),
                recipe,
                ", and the rest by ",
                rest);
        this.n = recipe.n();
        this.steps = steps;
        this.rest = rest;
        restLength = recipe.rest();
        shuffle = new ElementwisePass<>(simd, ElementwiseKernels.DCT_SHUFFLE, n / 2);
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        int free = at + steps.free();
        if (inverse) {
            steps.runRows(true, data, offset, work, at);
            Cells.copy(data, offset, n / restLength, work, free, 1, restLength);
            rest.run(true, work, free, work, free + restLength);
            Cells.copy(work, free, 2, work, at + steps.columns.rest(), 1, (restLength + 1) / 2);
            Cells.copy(work, free + 1, 2, work, at + steps.columns.rest() + restLength - 1, -1, restLength / 2);
            steps.columns.packRest(true, work, at);
            steps.columns.run(true, work, free, work, at);
            // The shuffle works on pairs, and so leaves out the last sample of an odd length.
            Cells.move(work, free + n / 2, data, offset + n - 1);
            shuffle.run(true, data, offset, work, free, work, 0, n);
        } else {
            Cells.move(data, offset + n - 1, work, free + n / 2);
            shuffle.run(false, data, offset, work, free, work, 0, n);
            steps.columns.run(false, work, free, work, at);
            steps.runRows(false, data, offset, work, at);
            steps.columns.packRest(false, work, at);
            Cells.copy(work, at + steps.columns.rest(), 1, work, free, 2, (restLength + 1) / 2);
            Cells.copy(work, at + steps.columns.rest() + restLength - 1, -1, work, free + 1, 2, restLength / 2);
            rest.run(false, work, free, work, free + restLength);
            Cells.copy(work, free, 1, data, offset, n / restLength, restLength);
        }
    }
}
