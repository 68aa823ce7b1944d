package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.table.Scale;
import org.jspecify.annotations.Nullable;

/** A real transform of any parity, by the steps of {@link FourStep}. A short transform of the rest gives the bins that no lane has. */
public final class LaneRealFft<A> extends AbstractEngine<A> implements RealTransform<A> {
    private final FourStep<A> steps;
    private final RealTransform<A> rest;
    private final int restBins;

    /** The cells from one bin of the rest to the next, in the whole spectrum. */
    private final int pitch;

    private final double forwardFactor;
    private final double inverseFactor;
    private final int gain;
    private final boolean appliesNorm;

    /** @param norm the factors of an unscaled forward and inverse transform, or null to leave scaling to the caller */
    public static <A> RealTransform<A> of(LaneRecipe<A> recipe, @Nullable Scale norm, RealTransform<A> rest) {
        // The transposed passes count each bin once, where an inverse transform also counts its mirror image.
        Scale scale = norm != null ? new Scale(norm.forward(), 2 * norm.inverse()) : new Scale(1, 1 + recipe.n() % 2);
        return new LaneRealFft<>(recipe, new FourStep<>(recipe, scale), scale, norm != null, rest);
    }

    private LaneRealFft(
            LaneRecipe<A> recipe, FourStep<A> steps, Scale scale, boolean appliesNorm, RealTransform<A> rest) {
        super(steps.workspace(recipe.rest() + 2 + rest.workspace()), recipe, ", and the rest by ", rest);
        this.steps = steps;
        this.rest = rest;
        this.appliesNorm = appliesNorm;
        restBins = recipe.rest() / 2 + 1;
        pitch = 2 * (recipe.n() / recipe.rest());
        forwardFactor = scale.forward();
        inverseFactor = scale.inverse() * (recipe.rest() / 2.0 / rest.gain());
        gain = recipe.n() % 2 == 0 ? recipe.n() / 2 : recipe.n();
    }

    @Override
    public int gain() {
        return gain;
    }

    @Override
    public boolean appliesNorm() {
        return appliesNorm;
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        int bins = at + steps.free();
        steps.columns.run(false, signal, from, work, at);
        steps.runRows(false, spectrum, to, work, at);
        steps.columns.packRest(false, work, at);
        rest.forward(work, at + steps.columns.rest(), work, bins, work, bins + 2 * restBins);
        copyBins(work, bins, 2, spectrum, to, pitch, forwardFactor);
    }

    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        int bins = at + steps.free();
        steps.runRows(true, spectrum, from, work, at);
        copyBins(spectrum, from, pitch, work, bins, 2, inverseFactor);
        rest.inverse(work, bins, work, at + steps.columns.rest(), work, bins + 2 * restBins);
        steps.columns.packRest(true, work, at);
        steps.columns.run(true, signal, to, work, at);
    }

    private void copyBins(A src, int from, int srcPitch, A dst, int to, int dstPitch, double factor) {
        for (int bin = 0; bin < restBins; bin++) {
            int cell = from + bin * srcPitch;
            Cells.setComplex(
                    dst, to + bin * dstPitch, factor * Cells.get(src, cell), factor * Cells.get(src, cell + 1));
        }
    }
}
