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

    // For kernels that have a factor fused in. Without one, both directions share one table.
    private A inverseTable;
    private double forwardFactor = 1;
    private double inverseFactor = 1;
    private int inverseSign = 1;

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
        inverseTable = table;
    }

    /**
     * Multiplies the twiddles that are put from now on by the factors of a scale, in one table for each direction.
     *
     * @param conjugates whether a scaled inverse kernel expects conjugate twiddles
     */
    public Twiddles<A> scaledBy(CellType<A> type, Scale<A> scale, boolean conjugates) {
        if (scale.applies(false) || scale.applies(true)) {
            inverseTable = type.create(Cells.length(table));
            forwardFactor = scale.factor(false);
            inverseFactor = scale.factor(true);
            inverseSign = conjugates && scale.applies(true) ? -1 : 1;
        }
        return this;
    }

    public A table() {
        return table;
    }

    public A inverseTable() {
        return inverseTable;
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
                boolean sine = format[at] != 0;
                double value = (sine ? roots.sin() : roots.cos()) * format[at + 2] + format[at + 3];
                Cells.set(table, row + column, value * forwardFactor);
                if (inverseTable != table) {
                    Cells.set(inverseTable, row + column, value * inverseFactor * (sine ? inverseSign : 1));
                }
                if (++column == width) {
                    column = 0;
                    row += group * width;
                }
            }
        }
    }
}
