package dev.metagen.internal.pass;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.ProductKernels;

/** Runs one of the products that {@code ProductPasses}, in the module {@code spec}, defines. */
public final class ProductPass<A> {
    /** What an item counts as, for the {@link JitSwitch}. */
    private static final int CELLS_IN_ITEM = 2;

    private final CellType<A> type;
    private final int total;
    private final ProductKernels<A> bound;
    private final JitSwitch<A, ProductKernels<A>> kernels;

    /**
     * @param pass a constant of {@link ProductKernels}
     * @param total the most items that a call has
     */
    public ProductPass(Simd<A> simd, int pass, int total) {
        this.type = simd.type();
        this.total = total;
        bound = ProductKernels.bind(type.arrayClass(), pass, simd.widestWithin(total));
        kernels = new JitSwitch<>(type, bound, CELLS_IN_ITEM);
    }

    /** The table with which this pass untangles the FFT of 2m real samples, as an {@link UntanglePass} does. */
    public A untanglingTable(int m) {
        return UntanglePass.table(new Twiddles<>(type, bound, 2L * m, total, total, 1), m);
    }

    /** For a pass that needs no length. */
    public void run(A src, int from, A dst, int to, A other, int at, int count) {
        run(src, from, dst, to, other, at, 0, count);
    }

    public void run(A src, int from, A dst, int to, A other, int at, int length, int count) {
        for (int first = 0, items; first < count; first += items) {
            items = kernels.nextItems(count - first);
            kernels.choose(false, items).forward(src, from, dst, to, other, at, length, total, first, items);
        }
    }
}
