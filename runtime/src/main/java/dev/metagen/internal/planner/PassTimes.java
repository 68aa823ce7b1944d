package dev.metagen.internal.planner;

/**
 * Picoseconds for one point of a pass, in double, with the data in the first-level cache. {@code benchmarks/run tune} prints
 * these tables. Only their ratios matter. A table starts at radix 2, and has 0 for a radix whose kernels the planner cannot use.
 */
final class PassTimes {
    static final PassTimes SCALAR = new PassTimes(
            1,
            new int[] {730, 810, 830, 1370, 1230, 1670, 1060, 1640, 1380, 2070, 1250, 2310, 0, 1540, 1330},
            new int[] {730, 1300, 1130, 2050, 1780, 2290, 1760, 2460, 2050, 2750, 1570, 2910, 0, 2260, 1820});

    /** On a processor whose widest vectors have 256 bits. */
    static final PassTimes VECTOR_256 =
            new PassTimes(4, new int[] {620, 0, 500, 0, 570, 0, 510, 0, 740, 0, 570, 0, 0, 0, 590}, new int[] {
                410, 590, 660, 720, 660, 1140, 810, 1170, 890, 1180, 1160, 1700, 0, 1860, 1470
            });

    static final PassTimes VECTOR_512 =
            new PassTimes(8, new int[] {255, 0, 350, 0, 240, 0, 400, 0, 370, 0, 490, 0, 0, 0, 300}, new int[] {
                250, 270, 320, 470, 450, 500, 360, 540, 420, 590, 450, 620, 0, 800, 440
            });

    private final double measuredCells;
    private final int[] leaves;
    private final int[] combines;

    private PassTimes(int measuredCells, int[] leaves, int[] combines) {
        this.measuredCells = measuredCells;
        this.leaves = leaves;
        this.combines = combines;
    }

    /** @param cells in a vector: twice as many take half the time */
    double leaf(int radix, int cells) {
        return leaves[radix - 2] * (measuredCells / Math.max(1, cells));
    }

    double combine(int radix, int cells) {
        return combines[radix - 2] * (measuredCells / Math.max(1, cells));
    }
}
