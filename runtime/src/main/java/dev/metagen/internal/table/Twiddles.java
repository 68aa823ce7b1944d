package dev.metagen.internal.table;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.PassKernels;

/**
 * Fills the twiddle table of any pass, in the format that its kernels state. The caller chooses only a root of unity
 * for each item. The table has the items in groups, and each group has row 0 of all its items, then row 1, and so on.
 */
public final class Twiddles<A> {
    /** The copies of a norm's factor with which some tables begin. */
    public static final int FACTOR_CELLS = FftCombineKernels.SCALE_CELLS;

    /** See {@link PassKernels#twiddleFormat}. */
    private static final int NUMBERS_FOR_CELL = 4;

    private final double[] format;
    private final Roots roots;
    private final int group;
    private final int powers;
    private final int cellsOfItem;
    private final int width;
    private final double forwardFactor;
    private final double inverseFactor;

    // Where the twiddles begin, after any copies of the factor.
    private final int forwardStart;
    private final int inverseStart;

    // Without a scale, both directions share one table.
    private final A table;
    private final A inverseTable;

    /** For kernels that apply no factor. */
    public Twiddles(CellType<A> type, PassKernels<A> kernels, long n, int items, int group, int powers) {
        this(type, kernels, n, items, group, powers, Scale.NONE);
    }

    /**
     * @param n the order of the roots of unity
     * @param group the lanes of a vector if the kernel reads its table from front to back, or all items if each row is
     *     one long run
     * @param powers an item with the root w has the twiddles w, w^2 and so on, up to this power
     * @param scale where it applies, the table begins with copies of the factor, and the twiddles are multiplied by it
     */
    public Twiddles(CellType<A> type, PassKernels<A> kernels, long n, int items, int group, int powers, Scale scale) {
        this(type, kernels, n, items, group, powers, scale, false);
    }

    /** For kernels that always apply a factor, even if it is 1. */
    public static <A> Twiddles<A> afterFactor(
            CellType<A> type, PassKernels<A> kernels, long n, int items, int group, int powers, Scale scale) {
        return new Twiddles<>(type, kernels, n, items, group, powers, scale, true);
    }

    private Twiddles(
            CellType<A> type,
            PassKernels<A> kernels,
            long n,
            int items,
            int group,
            int powers,
            Scale scale,
            boolean always) {
        this.format = kernels.twiddleFormat();
        this.roots = new Roots(n);
        this.group = group;
        this.powers = powers;
        width = (int) format[0];
        cellsOfItem = powers * (format.length / NUMBERS_FOR_CELL);
        forwardFactor = scale.forward();
        inverseFactor = scale.inverse();
        forwardStart = always || scale.applies(false) ? FACTOR_CELLS : 0;
        inverseStart = always || scale.applies(true) ? FACTOR_CELLS : 0;
        table = create(type, items, forwardStart, forwardFactor);
        inverseTable =
                scale.applies(false) || scale.applies(true) ? create(type, items, inverseStart, inverseFactor) : table;
    }

    private A create(CellType<A> type, int items, int copies, double factor) {
        A cells = type.create(copies + items * cellsOfItem);
        for (int cell = 0; cell < copies; cell++) {
            Cells.set(cells, cell, factor);
        }
        return cells;
    }

    public A table() {
        return table;
    }

    public A inverseTable() {
        return inverseTable;
    }

    public int cellsOfItem() {
        return cellsOfItem;
    }

    /** Gives one item the root exp(-2 pi i k / n). */
    public void put(int item, long k) {
        put(item, k, false);
    }

    /** @param conjugates whether a scaled inverse kernel expects conjugate twiddles */
    public void put(int item, long k, boolean conjugates) {
        put(item, k, k, conjugates);
    }

    /** Gives one item twiddles that are no powers of each other, but have the exponents k, k + step, k + 2 step and so on. */
    public void putProgression(int item, long k, long step) {
        put(item, k, step, false);
    }

    private void put(int item, long k, long step, boolean conjugates) {
        int first = (item - item % group) * cellsOfItem + item % group * width;
        int sineSign = conjugates && inverseStart > 0 ? -1 : 1;
        for (int done = 0; done < powers; done++) {
            putTwiddle(first, done * (format.length / NUMBERS_FOR_CELL), k + done * step, sineSign);
        }
    }

    /**
     * This is a method of its own, since the JIT compiles a method sooner than a loop.
     *
     * @param done how many of the item's cells come before this twiddle
     * @param sineSign what the inverse table multiplies a sine by
     */
    private void putTwiddle(int first, int done, long k, int sineSign) {
        double multiple = 0;
        for (int at = 1, number = done; at < format.length; at += NUMBERS_FOR_CELL, number++) {
            if (format[at + 1] != multiple) {
                multiple = format[at + 1];
                roots.at(((long) multiple) * k);
            }
            boolean sine = format[at] != 0;
            double value = (sine ? roots.sin() : roots.cos()) * format[at + 2] + format[at + 3];
            int cell = first + number / width * group * width + number % width;
            Cells.set(table, forwardStart + cell, value * forwardFactor);
            if (inverseTable != table) {
                Cells.set(inverseTable, inverseStart + cell, value * inverseFactor * (sine ? sineSign : 1));
            }
        }
    }
}
