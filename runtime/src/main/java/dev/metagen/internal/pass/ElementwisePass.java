package dev.metagen.internal.pass;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.threads.Team;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.ElementwiseKernels;

/**
 * Runs any pass that walks along its arrays, and shares its items among threads if there are enough. {@code
 * ElementwisePasses}, in the module {@code spec}, says what each pass does with its arguments.
 */
public final class ElementwisePass<A> {
    /** What an item counts as, for the {@link JitSwitch}. */
    private static final int CELLS_IN_ITEM = 4;

    private final CellType<A> type;
    private final int total;
    private final ElementwiseKernels<A> bound;
    private final JitSwitch<A, ElementwiseKernels<A>> kernels;

    /** @param pass a constant of {@link ElementwiseKernels} */
    public ElementwisePass(Simd<A> simd, int pass, int total) {
        this.type = simd.type();
        this.total = total;
        bound = ElementwiseKernels.bind(type.arrayClass(), pass, simd.widestWithin(total));
        kernels = new JitSwitch<>(type, bound, CELLS_IN_ITEM);
    }

    /** Multiplies so many complex numbers by those of a table, or in the inverse by their conjugates. src may be dst. */
    public static <A> ElementwisePass<A> multiply(Simd<A> simd, int numbers) {
        return new ElementwisePass<>(simd, ElementwiseKernels.MULTIPLY, numbers);
    }

    /** An empty table with room for so many calls' twiddles, which are n-th roots of unity. */
    Twiddles<A> twiddles(long n, int calls) {
        return new Twiddles<>(type, bound, n, calls * total, total, 1);
    }

    /** For a pass that needs no length. */
    public void run(boolean inverse, A src, int from, A dst, int to, A other, int at) {
        run(inverse, src, from, dst, to, other, at, 0);
    }

    public void run(boolean inverse, A src, int from, A dst, int to, A other, int at, int length) {
        Team<A> team = total < Team.MIN_CELLS ? null : Team.of(total);
        if (team == null && kernels.nextItems(total) == total) {
            // A short call is measurably faster without the loop around it.
            kernels.choose(inverse, total).run(inverse, src, from, dst, to, other, at, length, total, 0, total);
        } else if (team == null) {
            run(inverse, src, from, dst, to, other, at, length, 0, total);
        } else {
            team.share(total, (begin, end) -> run(inverse, src, from, dst, to, other, at, length, begin, end), dst);
        }
    }

    /** Does only the first so many items, on the calling thread. */
    public void runFirst(int items, boolean inverse, A src, int from, A dst, int to, A other, int at) {
        run(inverse, src, from, dst, to, other, at, 0, 0, items);
    }

    private void run(boolean inverse, A src, int from, A dst, int to, A other, int at, int length, int begin, int end) {
        for (int first = begin, items; first < end; first += items) {
            items = kernels.nextItems(end - first);
            kernels.choose(inverse, items).run(inverse, src, from, dst, to, other, at, length, total, first, items);
        }
    }
}
