package dev.metagen.internal.engine;

/**
 * A complex Fourier transform of interleaved cells: re, im, re, im, and so on. Unlike other engines, it may be built with a norm's
 * factors, and then scales its own results.
 */
public abstract class ComplexTransform<A> extends Transform<A> {
    private final FftRecipe<A> recipe;

    protected ComplexTransform(FftRecipe<A> recipe) {
        this.recipe = recipe;
    }

    @Override
    public final String toString() {
        return recipe.toString();
    }
    /** The workspace of a call whose src is not its dst. */
    public int workspaceOutOfPlace() {
        return workspace();
    }

    /** The workspace of {@link #runWithSpare}. */
    public int workspaceBesideSpare() {
        return workspace();
    }

    /**
     * Transforms in place. The caller lends a spare range as large as the data, which reduces the workspace that is
     * needed.
     */
    public void runWithSpare(boolean inverse, A data, int offset, A spare, int start, A work, int at) {
        run(inverse, data, offset, work, at);
    }

    /** Whether it needs a second array of the data's size even out of place. Then callers save memory by working in place. */
    public final boolean prefersInPlace() {
        return workspaceBesideSpare() < workspaceOutOfPlace();
    }
}
