package dev.metagen.internal.table;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;

import dev.metagen.kernels.PassKernels;

/**
 * Fills the twiddle table of any pass, in the format that its kernels state. The caller chooses only a root of unity for each step.
 * The table has the steps in groups, and each group has row 0 of all its steps, then row 1, and so on.
 */
public final class Twiddles<A> {
    /** See {@link PassKernels#twiddleFormat}. */
    private static final int NUMBERS_FOR_CELL = 4;

    private final double[] format;
    private final Roots roots;
    private final int group;
    private final int powers;
    private final int cellsOfStep;
    private final A table;

    /**
     * @param n the order of the roots of unity
     * @param group the lanes of a vector if the kernel reads its table from front to back, or all steps if each row is one long run
     * @param powers a step with the root w has the twiddles w, w^2 and so on, up to this power
     */
    public Twiddles(CellType<A> type, PassKernels<A> kernels, long n, int steps, int group, int powers) {
        this.format = kernels.twiddleFormat();
        this.roots = new Roots(n);
        this.group = group;
        this.powers = powers;
        cellsOfStep = powers * (format.length / NUMBERS_FOR_CELL);
        table = type.create(steps * cellsOfStep);
    }

    public A table() {
        return table;
    }

    public int cellsOfStep() {
        return cellsOfStep;
    }

    /** Gives one step the root exp(-2 pi i k / n). */
    public void put(int step, long k) {
        int width = (int) format[0];
        int row = (step - step % group) * cellsOfStep + step % group * width;
        int column = 0;
        long found = 0;
        for (int power = 1; power <= powers; power++) {
            for (int at = 1; at < format.length; at += NUMBERS_FOR_CELL) {
                long multiple = power * (long) format[at + 1];
                if (multiple != found) {
                    roots.at(multiple * k);
                    found = multiple;
                }
                Cells.set(table, row + column, (format[at] == 0 ? roots.cos() : roots.sin()) * format[at + 2] + format[at + 3]);
                if (++column == width) {
                    column = 0;
                    row += group * width;
                }
            }
        }
    }
}
