package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.Lengths;
import java.util.Arrays;

/**
 * A linear convolution of shapes that have axes on which nothing is summed, such as channels, colours or frames. Each slice is
 * convolved by itself, so that the rounding errors of one never reach another.
 */
public final class SlicedConvolver<A> extends AbstractConvolver<A> {
    private final Slices signals;
    private final Slices filters;

    /** The signal's slices, once it has been spread over the rows of the result. */
    private final Slices spreadSignals;

    private final Slices results;
    private final Rows signalRows;
    private final int signalLength;
    private final int resultLength;
    private final Convolver<A> engine;

    /** Where the workspace holds one slice of an operand, and one of the result. */
    private final int operand;

    private final int sums;

    /** @param engine for one slice of each operand */
    public SlicedConvolver(int[] signal, int[] filter, Convolver<A> engine) {
        super(
                /* filterLength= */ Lengths.product(filter),
                /* preparedCells= */ Lengths.product(filter) / engine.filterLength() * engine.preparedCells(),
                /* scratch= */ engine.scratch() + sliceCells(signal, filter),
                "slices by ",
                engine);
        int[] result = Lengths.convolved(signal, filter);
        signals = new Slices(signal, signal, signal, filter);
        filters = new Slices(filter, filter, signal, filter);
        spreadSignals = new Slices(signal, result, signal, filter);
        results = new Slices(result, result, signal, filter);
        signalRows = new Rows(signal, result, signal.length - 1);
        signalLength = Lengths.product(signal);
        resultLength = Lengths.product(result);
        this.engine = engine;
        operand = engine.scratch();
        sums = operand + Math.max(signals.size, filters.size);
    }

    /** The cells of one slice of the longer operand, and of one slice of the result. */
    private static int sliceCells(int[] signal, int[] filter) {
        int[] a = slice(signal, filter);
        int[] b = slice(filter, signal);
        return Math.max(Lengths.product(a), Lengths.product(b)) + Lengths.product(Lengths.convolved(a, b));
    }

    /** An operand's lengths on the axes that are convolved, which are those where both operands have several cells. */
    public static int[] slice(int[] operand, int[] other) {
        int[] lengths = new int[operand.length];
        int rank = 0;
        for (int axis = 0; axis < operand.length; axis++) {
            if (Math.min(operand[axis], other[axis]) > 1) {
                lengths[rank++] = operand[axis];
            }
        }
        return Arrays.copyOf(lengths, rank);
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        for (int slice = 0; slice < filters.count; slice++) {
            filters.move(false, filter, offset + filters.start(slice), work, operand);
            engine.prepare(work, operand, prepared, at + slice * engine.preparedCells(), work);
        }
        return 0;
    }

    /**
     * If the output overlaps the signal, the signal is first spread out over the output. Then each slice lies where
     * only its own outputs are written.
     */
    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        boolean overlaps = signal == out && Bounds.overlap(offset, signalLength, outOffset, resultLength);
        if (overlaps) {
            int from = BlockConvolver.noLaterThan(out, outOffset, signal, offset, signalLength, resultLength);
            signalRows.pad(signal, from, out, outOffset);
        }
        for (int slice = 0; slice < signals.count; slice++) {
            int first = outOffset + spreadSignals.start(slice);
            A samples = work;
            int from = operand;
            if (overlaps) {
                spreadSignals.move(false, out, first, work, operand);
            } else if (signals.areContiguous) {
                samples = signal;
                from = offset + signals.start(slice);
            } else {
                signals.move(false, signal, offset + signals.start(slice), work, operand);
            }
            for (int filter = 0; filter < filters.count; filter++) {
                int to = first + filters.startIn(results, filter);
                int own = at + filter * engine.preparedCells();
                if (results.areContiguous) {
                    engine.run(samples, from, prepared, own, out, to, work, shift);
                } else {
                    engine.run(samples, from, prepared, own, work, sums, work, shift);
                    results.move(true, out, to, work, sums);
                }
            }
        }
        return 0;
    }
}
