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
    /** See {@link PassKernels#twiddleFormat}. */
    private static final int NUMBERS_FOR_CELL = 4;

    private final double[] format;
    private final Roots roots;
    private final int group;
    private final int powers;
    private final int cellsOfItem;
    private final Scale scale;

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
        this.format = kernels.twiddleFormat();
        this.roots = new Roots(n);
        this.group = group;
        this.powers = powers;
        this.scale = scale;
        cellsOfItem = powers * (format.length / NUMBERS_FOR_CELL);
        table = create(type, items, false);
        inverseTable = scale.applies(false) || scale.applies(true) ? create(type, items, true) : table;
    }

    private A create(CellType<A> type, int items, boolean inverse) {
        A cells = type.create(start(inverse) + items * cellsOfItem);
        for (int cell = 0; cell < start(inverse); cell++) {
            Cells.set(cells, cell, scale.factor(inverse));
        }
        return cells;
    }

    private int start(boolean inverse) {
        return scale.applies(inverse) ? FftCombineKernels.SCALE_CELLS : 0;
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
        int forwardStart = start(false);
        int inverseStart = start(true);
        double forwardFactor = scale.forward();
        double inverseFactor = scale.inverse();
        int inverseSign = conjugates && inverseStart > 0 ? -1 : 1;
        int width = (int) format[0];
        int row = (item - item % group) * cellsOfItem + item % group * width;
        int column = 0;
        long found = 0;
        for (int power = 1; power <= powers; power++) {
            for (int at = 1; at < format.length; at += NUMBERS_FOR_CELL) {
                long multiple = power * (long) format[at + 1];
                if (multiple != found) {
                    roots.at(multiple * k);
                    found = multiple;
                }
                boolean sine = format[at] != 0;
                double value = (sine ? roots.sin() : roots.cos()) * format[at + 2] + format[at + 3];
                Cells.set(table, forwardStart + row + column, value * forwardFactor);
                if (inverseTable != table) {
                    Cells.set(
                            inverseTable,
                            inverseStart + row + column,
                            value * inverseFactor * (sine ? inverseSign : 1));
                }
                if (++column == width) {
                    column = 0;
                    row += group * width;
                }
            }
        }
    }
}
