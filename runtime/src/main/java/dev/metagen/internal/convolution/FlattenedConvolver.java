package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Lengths;

/**
 * A linear convolution of shapes, as one of lines (Kronecker, 1882). Once both operands are padded to the row lengths of the result,
 * adding two flat indices adds their coordinates, with no carry. The signal is padded in the output, so only the filter takes memory.
 */
public final class FlattenedConvolver<A> extends AbstractConvolver<A> {
    private final Rows signalRows;
    private final Rows filterRows;
    private final int signalRow;

    private final int paddedSignal;
    private final Convolver<A> linear;

    /** @param linear for the {@link #padded} lengths, with the filter as its own */
    public FlattenedConvolver(int[] signal, int[] filter, Convolver<A> linear) {
        super(
                /* filterLength= */ Lengths.product(filter),
                linear.preparedCells(),
                /* scratch= */ linear.filterLength() + linear.scratch(),
                "flattened, ",
                linear);
        int last = signal.length - 1;
        int[] result = Lengths.convolved(signal, filter);
        signalRows = new Rows(signal, result, last);
        filterRows = new Rows(filter, result, last);
        signalRow = signal[last];

        paddedSignal = padded(signal, filter);
        this.linear = linear;
    }

    /** The cells from an operand's first to its last, among the rows of the result. */
    public static int padded(int[] operand, int[] other) {
        Rows cells = new Rows(operand, Lengths.convolved(operand, other), operand.length);
        return cells.inResult(cells.count() - 1) + 1;
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        int padded = linear.scratch();
        filterRows.pad(filter, offset, work, padded);
        return linear.prepare(work, padded, prepared, at, work);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        int from = BlockConvolver.noLaterThan(
                out, outOffset, signal, offset, signalRows.count() * signalRow, paddedSignal);
        signalRows.pad(signal, from, out, outOffset);
        return linear.run(out, outOffset, prepared, at, out, outOffset, work, shift);
    }
}
