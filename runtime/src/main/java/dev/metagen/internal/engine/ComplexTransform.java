package dev.metagen.internal.engine;

/**
 * A complex Fourier transform of interleaved cells: re, im, re, im, and so on. Unlike other engines, it may be built with a norm's
 * factors, and then scales its own results.
 */
public abstract class ComplexTransform<A> extends Transform<A> {
    private final int spare;
    private final boolean needsSpareOutOfPlace;

    protected ComplexTransform(FftRecipe<A> recipe, int workspace) {
        this(recipe, 0, workspace, false);
    }

    /** @param spare the part of the workspace that a caller can lend: a second range of the data's size, or 0 */
    protected ComplexTransform(FftRecipe<A> recipe, int spare, int besideSpare, boolean needsSpareOutOfPlace) {
        super(spare + besideSpare, recipe);
        this.spare = spare;
        this.needsSpareOutOfPlace = needsSpareOutOfPlace;
    }

    /** The workspace of a call whose src is not its dst. */
    public final int workspaceOutOfPlace() {
        return needsSpareOutOfPlace ? workspace() : workspaceBesideSpare();
    }

    /** The workspace of {@link #runWithSpare}. */
    public final int workspaceBesideSpare() {
        return workspace() - spare;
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
        return needsSpareOutOfPlace;
    }
}
