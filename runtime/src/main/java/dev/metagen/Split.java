package dev.metagen;

/** Divides the steps of a pass into whole vectors and a scalar rest. */
final class Split {
    final int total;
    private final int bits;
    private final int whole;

    Split(Cells<?> cells, int widest, int total) {
        int fitting = widest;
        while (cells.inVector(fitting) > total) {
            fitting /= 2;
        }
        this.total = total;
        this.bits = fitting;
        this.whole = cells.inVector(fitting) == 0 ? 0 : total - total % cells.inVector(fitting);
    }

    /** The width of the part that starts at this step. */
    int bits(int step) {
        return step < whole ? bits : 0;
    }

    /** The length of the part that starts at this step. */
    int steps(int step) {
        return step < whole ? whole : total - whole;
    }
}
