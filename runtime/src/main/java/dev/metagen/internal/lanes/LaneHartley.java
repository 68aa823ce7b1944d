package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.table.Scale;

/** A Hartley transform of any parity. It is a {@link LaneRealFft} whose last pass writes re - im to bin k, and re + im to bin n - k. */
public final class LaneHartley<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final FourStep<A> steps;
    private final InPlaceTransform<A> rest;
    private final int restLength;
    private final int pitch;

    public LaneHartley(LaneRecipe<A> recipe, InPlaceTransform<A> rest) {
        this(recipe, new FourStep<>(recipe, Scale.NONE), rest);
    }

    private LaneHartley(LaneRecipe<A> recipe, FourStep<A> steps, InPlaceTransform<A> rest) {
        super(steps.workspace(rest.workspace()), recipe, ", and the rest by ", rest);
        this.steps = steps;
        this.rest = rest;
        restLength = recipe.rest();
        pitch = recipe.n() / restLength;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        int samples = at + steps.columns.rest();
        steps.columns.run(false, data, offset, work, at);
        steps.runRows(false, data, offset, work, at);
        steps.columns.packRest(false, work, at);
        rest.run(false, work, samples, work, at + steps.free());
        Cells.copy(work, samples, 1, data, offset, pitch, restLength);
    }
}
