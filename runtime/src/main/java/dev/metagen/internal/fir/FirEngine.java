package dev.metagen.internal.fir;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.kernels.ElementwiseKernels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables that all streams of one filter share. A stream has its own scratch, so there is no workspace. */
public final class FirEngine<A> extends AbstractEngine<A> {
    private final List<PartitionedFilter<A>> filters;

    /** Null for real samples. */
    private final @Nullable ElementwisePass<A> zip;

    /** @param filters for the real parts of the taps, and then for their imaginary parts if they have any */
    public FirEngine(Simd<A> simd, List<PartitionedFilter<A>> filters, boolean complexSamples) {
        super(0, filters.get(0));
        this.filters = filters;
        zip = complexSamples ? new ElementwisePass<>(simd, ElementwiseKernels.ZIP, filters.get(0).head.piece) : null;
    }

    public FilterStream<A> open() {
        return zip == null ? new GuardedStream<>(filters.get(0)) : new ComplexStream<>(filters, zip);
    }

    /** Calls that run every kernel: a long one for the transforms, and a short one for the direct sums. */
    public Runnable exercise() {
        PartitionedFilter<A> filter = filters.get(0);
        FilterStream<A> stream = open();
        A zeros = filter.type.create(2 * filter.period());
        return () -> {
            stream.apply(zeros, 0, zeros, 0, filter.period());
            stream.apply(zeros, 0, zeros, 0, filter.head.oneVector());
        };
    }
}
