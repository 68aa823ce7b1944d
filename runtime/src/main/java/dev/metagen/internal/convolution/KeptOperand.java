package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A copy of one operand, which is prepared once for each array type. For each type, all calls must come from the same
 * engine.
 */
public final class KeptOperand {
    private final double[] cells;
    /** By {@link CellType#index}. Threads may each prepare one, which is harmless. */
    private final AtomicReferenceArray<@Nullable Object> prepared = new AtomicReferenceArray<>(CellType.COUNT);

    public KeptOperand(Object operand, int offset, int length) {
        cells = new double[length];
        Cells.convert(operand, offset, cells);
    }

    /** The array itself, which must not be changed. */
    public double[] cells() {
        return cells;
    }

    /** Where the engine's filter is the other operand, this one is its signal, and there is nothing to prepare. */
    public <A> void convolve(
            CellType<A> type, Convolver<A> engine, A other, int offset, A out, int outOffset, A work, int shift) {
        boolean isFilter = engine.filterLength() == cells.length;
        A own = type.arrayClass().cast(prepared.get(type.index()));
        if (own == null) {
            own = type.create(cells.length);
            Cells.convert(cells, 0, own);
            if (isFilter) {
                A filter = own;
                own = type.create(engine.preparedCells());
                engine.prepare(filter, 0, own, 0, work);
            }
            prepared.set(type.index(), own);
        }
        if (isFilter) {
            engine.run(other, offset, own, 0, out, outOffset, work, shift);
        } else {
            engine.convolve(own, 0, other, offset, out, outOffset, work, shift);
        }
    }
}
