package dev.metagen.internal.lanes;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.table.Scale;

/** A complex transform, by the steps of {@link FourStep}. */
public final class LaneFft<A> extends ComplexTransform<A> {
    private final FourStep<A> steps;

    public LaneFft(FftRecipe<A> recipe, Scale scale) {
        this(recipe, new FourStep<>(requireNonNull(recipe.lanes()), scale));
    }

    private LaneFft(FftRecipe<A> recipe, FourStep<A> steps) {
        super(recipe, steps.workspace(0));
        this.steps = steps;
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        if (inverse) {
            steps.runRows(true, src, from, work, at);
            steps.columns.run(true, dst, to, work, at);
        } else {
            steps.columns.run(false, src, from, work, at);
            steps.runRows(false, dst, to, work, at);
        }
    }
}
