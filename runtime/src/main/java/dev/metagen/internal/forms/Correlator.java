package dev.metagen.internal.forms;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Cells;

/**
 * The correlation of a with b, which is the convolution of a with b in reverse. That is also the reverse of the
 * convolution of b with a in reverse, so it is always the filter that is reversed. Complex numbers are conjugated whenever they are
 * reversed. Reversing a whole row-major array reverses each of its axes, so shapes need nothing more.
 */
public final class Correlator<A> extends AbstractConvolver<A> {
    private final int length;
    private final boolean filterIsB;
    private final boolean complex;
    private final Convolver<A> linear;

    /**
     * @param length of the result, in cells
     * @param filterIsB whether the filter is b, and not a
     */
    public Correlator(int length, boolean filterIsB, boolean complex, Convolver<A> linear) {
        super(
                linear.filterLength(),
                linear.preparedCells(),
                /* scratch= */ linear.filterLength() + linear.scratch(),
                linear,
                ", reversed");
        this.length = length;
        this.filterIsB = filterIsB;
        this.complex = complex;
        this.linear = linear;
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        int reversed = linear.scratch();
        System.arraycopy(filter, offset, work, reversed, filterLength());
        reverse(work, reversed, filterLength());
        return linear.prepare(work, reversed, prepared, at, work);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        double level = linear.run(signal, offset, prepared, at, out, outOffset, work, shift);
        if (!filterIsB) {
            reverse(out, outOffset, length);
        }
        return level;
    }

    private void reverse(A data, int offset, int cells) {
        Cells.reverse(data, offset, cells);
        for (int i = offset; complex && i < offset + cells; i += 2) {
            Cells.setComplex(data, i, Cells.get(data, i + 1), -Cells.get(data, i));
        }
    }
}
