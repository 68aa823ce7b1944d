package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Lengths;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.FirPass;

/**
 * The defining sums of a linear convolution of shapes. A row of the result adds up the convolutions of the rows of the filter with
 * their partners in the signal. Axes at the end on which the filter has one cell, such as colour, are part of the rows.
 */
public final class DirectGridConvolver<A> extends AbstractConvolver<A> {
    private final Rows signalRows;
    private final Rows filterRows;
    private final int resultRows;
    private final int signalRow;
    private final int resultRow;
    // A row of the filter consists of groups of taps, and the terms of a group lie a fixed spacing apart. Only one of
    // groups and taps is above 1.
    private final int groups;
    private final int taps;
    private final int spacing;
    private final DirectConvolver<A> line;

    public DirectGridConvolver(Simd<A> simd, int[] signal, int[] filter) {
        super(
                /* filterLength= */ Lengths.product(filter),
                /* preparedCells= */ Lengths.product(filter) * FirPass.lanes(simd),
                /* scratch= */ MAX_SHIFT + DirectConvolver.BLOCK,
                "direct sums");
        int[] result = Lengths.convolved(signal, filter);
        int axis = rowAxis(filter);
        spacing = Lengths.product(signal, axis + 1);
        signalRows = new Rows(signal, result, axis);
        filterRows = new Rows(filter, result, axis);
        resultRows = Lengths.product(result, 0, axis);
        signalRow = signal[axis] * spacing;
        resultRow = result[axis] * spacing;
        taps = spacing == 1 && filter[axis] <= signalRow ? filter[axis] : 1;
        groups = filter[axis] / taps;
        line = new DirectConvolver<>(simd, signalRow, taps);
    }

    /** The axis on which a row starts: the last one on which the filter has several cells. */
    public static int rowAxis(int[] filter) {
        int axis = filter.length - 1;
        while (axis > 0 && filter[axis] == 1) {
            axis--;
        }
        return axis;
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        for (int group = 0; group < filterRows.count() * groups; group++) {
            line.prepare(filter, offset + group * taps, prepared, at + group * line.preparedCells(), work);
        }
        return 0;
    }

    /**
     * As in a {@link BlockConvolver}, the last block is computed first, so that the outputs can overwrite the samples.
     */
    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        int from = BlockConvolver.noLaterThan(
                out, outOffset, signal, offset, signalRows.count() * signalRow, resultRows * resultRow);
        for (int row = resultRows - 1; row >= 0; row--) {
            for (int end = resultRow; end > 0; end -= DirectConvolver.BLOCK) {
                int first = Math.max(0, end - DirectConvolver.BLOCK);
                sum(row, first, end, signal, from, prepared, at, work, shift);
                System.arraycopy(work, shift, out, outOffset + row * resultRow + first, end - first);
            }
        }
        return 0;
    }

    private void sum(int row, int first, int end, A signal, int offset, A prepared, int at, A sums, int shift) {
        Cells.clear(sums, shift, shift + end - first);
        for (int filterRow = 0, count = filterRows.count(); filterRow < count; filterRow++) {
            int partner = signalRows.partner(row, filterRows, filterRow);
            for (int group = 0; partner >= 0 && group < groups; group++) {
                int delay = group * spacing;
                int start = at + (filterRow * groups + group) * line.preparedCells();
                line.accumulate(
                        first - delay, end - delay, signal, offset + partner * signalRow, prepared, start, sums, shift);
            }
        }
    }
}
