package dev.metagen.internal.grid;

import dev.metagen.internal.engine.ParallelTransform;
import dev.metagen.internal.engine.Transform;

/** One transform of each of several consecutive blocks. */
public final class Batch<A> extends ParallelTransform<A> {
    private final Transform<A> each;
    // The cells of a block before and after the forward transform.
    private final int samples;
    private final int bins;

    private Batch(int count, Transform<A> each, int samples, int bins) {
        super(count, (long) count * bins, each.workspace(), count + " times (", each, ")");
        this.each = each;
        this.samples = samples;
        this.bins = bins;
    }

    /** A batch of batches becomes one, whose many parts are easier to share. */
    public static <A> Transform<A> of(int count, Transform<A> each, int samples, int bins) {
        if (count == 1) {
            return each;
        }
        return each instanceof Batch<A> inner
                ? new Batch<>(count * inner.parts, inner.each, inner.samples, inner.bins)
                : new Batch<>(count, each, samples, bins);
    }

    @Override
    protected boolean hasInnerLoops() {
        return true;
    }

    @Override
    protected void runPart(int block, boolean inverse, A src, int from, A dst, int to, A work, int at) {
        each.run(
                inverse,
                src,
                from + block * (inverse ? bins : samples),
                dst,
                to + block * (inverse ? samples : bins),
                work,
                at);
    }
}
