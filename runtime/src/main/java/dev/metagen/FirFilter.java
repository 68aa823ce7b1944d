package dev.metagen;

import dev.metagen.internal.fir.FilterStream;
import dev.metagen.internal.fir.FirEngine;
import dev.metagen.internal.fir.PartitionedFilter;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.StreamType;
import dev.metagen.internal.planner.FirPlanner;
import java.util.ArrayList;
import java.util.List;

/**
 * A filter of streams: output k is the sum of taps[j] in[k - j], where the samples before the first are 0. That is SciPy's
 * {@code lfilter(taps, 1, in)}. A call returns the outputs of its own samples, so the filter adds no latency.
 *
 * <pre>
 * FirFilter reverb = FirFilter.of(taps, 128);
 * FirFilter.Stream left = reverb.open();
 * left.apply(block, block);
 * </pre>
 *
 * <p>A short filter takes direct sums, and a long one FFTs of its partitions. A NaN, an infinity or a value above 2^32 reaches only the outputs
 * that it has a term in. Plans behave as {@link Fft}'s do, but each factory call makes a new one, so keep it. Its {@link #size} is the
 * number of taps.
 */
@SuppressWarnings("serial")
public final class FirFilter extends Plan {
    /** Interleaved, if they are complex. */
    private final double[] taps;

    private final int block;
    private final boolean complexSamples;

    /** For Kryo. */
    private FirFilter() {
        taps = new double[0];
        block = 0;
        complexSamples = false;
    }

    private FirFilter(double[] taps, int count, int block, boolean complexSamples) {
        super(count, null);
        if (block < 1) {
            throw new IllegalArgumentException("A block must have at least 1 sample, but has " + block);
        }
        this.taps = taps;
        this.block = block;
        this.complexSamples = complexSamples;
    }

    /**
     * The filter with a copy of these taps, which are from 1 to 2^26 finite numbers. It takes samples of both types.
     *
     * @param block the samples that a call usually brings. Any other count works too, but may be slower
     */
    public static FirFilter of(double[] taps, int block) {
        return new FirFilter(Bounds.finiteCopy("taps", taps), taps.length, block, false);
    }

    /** As {@link #of(double[], int)}, for interleaved complex taps and samples. */
    public static FirFilter ofComplex(double[] taps, int block) {
        return new FirFilter(
                Bounds.finiteCopy("taps", taps), Bounds.groups("taps", taps.length, 2, "complex numbers"), block, true);
    }

    /**
     * The filter with a copy of these taps, which are from 1 to 2^26 finite numbers. It takes samples of both types.
     *
     * @param block the samples that a call usually brings. Any other count works too, but may be slower
     */
    public static FirFilter of(float[] taps, int block) {
        return new FirFilter(Bounds.finiteCopy("taps", taps), taps.length, block, false);
    }

    /** As {@link #of(float[], int)}, for interleaved complex taps and samples. */
    public static FirFilter ofComplex(float[] taps, int block) {
        return new FirFilter(
                Bounds.finiteCopy("taps", taps), Bounds.groups("taps", taps.length, 2, "complex numbers"), block, true);
    }

    /** This filter, for interleaved complex samples. */
    public FirFilter complex() {
        return new FirFilter(taps, n, block, true);
    }

    /** Starts a stream. All streams of a filter share its tables. */
    public Stream open() {
        return new Stream(this);
    }

    @Override
    <A> FirEngine<A> plan(Simd<A> simd) {
        FirPlanner<A> planner = new FirPlanner<>(simd, n, block);
        List<PartitionedFilter<A>> filters = new ArrayList<>();
        int parts = taps.length / n;
        for (int part = 0; part < parts; part++) {
            double[] real = new double[n];
            Cells.copy(taps, part, parts, real, 0, 1, n);
            filters.add(planner.build(real));
        }
        return new FirEngine<>(simd, filters, complexSamples);
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        return firEngine(type).exercise();
    }

    private <A> FirEngine<A> firEngine(CellType<A> type) {
        return (FirEngine<A>) engine(type).engine();
    }

    @Override
    Object writeReplace() {
        Object form = SerialForm.of(taps.length > n ? "FirFilter.ofComplex" : "FirFilter", taps.clone(), block);
        return complexSamples ? SerialForm.of("FirFilter.complex", form) : form;
    }

    static FirFilter read(SerialForm form) {
        return switch (form.factory()) {
            case "FirFilter" -> of(form.get(0, double[].class), form.whole(1));
            case "FirFilter.ofComplex" -> ofComplex(form.get(0, double[].class), form.whole(1));
            case "FirFilter.complex" -> form.get(0, FirFilter.class).complex();
            default -> throw SerialForm.unknown();
        };
    }

    /**
     * One signal on its way through the filter. A stream belongs to one thread, and takes one type of array until it is reset. It allocates
     * nothing, except when it first meets an infinity or a value above 2^32.
     */
    public static final class Stream {
        private final FilterStream<double[]> doubles;
        private final FilterStream<float[]> floats;
        private final int cellsInSample;
        private final StreamType type = new StreamType();

        private Stream(FirFilter plan) {
            doubles = plan.firEngine(CellType.DOUBLE).open();
            floats = plan.firEngine(CellType.FLOAT).open();
            cellsInSample = plan.complexSamples ? 2 : 1;
        }

        /** Filters all samples of {@code in}, and writes as many outputs. The two may be one array. */
        public void apply(double[] in, double[] out) {
            apply(in, 0, out, 0, Bounds.groups("in", in.length, cellsInSample, "complex numbers"));
        }

        /** Filters so many samples, with each array from its offset on. A complex sample counts as one, and takes two cells. */
        public void apply(double[] in, int inOffset, double[] out, int outOffset, int count) {
            run(doubles, in, inOffset, out, outOffset, count);
        }

        /** Filters all samples of {@code in}, and writes as many outputs. The two may be one array. */
        public void apply(float[] in, float[] out) {
            apply(in, 0, out, 0, Bounds.groups("in", in.length, cellsInSample, "complex numbers"));
        }

        /** Filters so many samples, with each array from its offset on. A complex sample counts as one, and takes two cells. */
        public void apply(float[] in, int inOffset, float[] out, int outOffset, int count) {
            run(floats, in, inOffset, out, outOffset, count);
        }

        /** Forgets all samples, so that a new signal can start. */
        public void reset() {
            doubles.reset();
            floats.reset();
            type.reset();
        }

        private <A> void run(FilterStream<A> stream, A in, int from, A out, int to, int count) {
            Bounds.items("in", in, from, count, cellsInSample);
            Bounds.items("out", out, to, count, cellsInSample);
            type.require(in);
            int cells = count * cellsInSample;
            if (in == out && from != to && Bounds.overlap(from, cells, to, cells)) {
                System.arraycopy(in, from, out, to, cells);
                stream.apply(out, to, out, to, count);
            } else {
                stream.apply(in, from, out, to, count);
            }
        }
    }
}
