package dev.metagen;

/** What {@link Convolution#same(Edge)} finds beyond the ends of an axis that holds a b c d. The rules are those of {@code scipy.ndimage}. */
public enum Edge {
    /** 0 0 | a b c d | 0 0, which SciPy calls "constant". */
    ZERO,
    /** b a | a b c d | d c. */
    REFLECT,
    /** a a | a b c d | d d. */
    NEAREST,
    /** c d | a b c d | a b. */
    WRAP;

    /** The index whose cell stands for one outside an axis of this length, or -1 for a zero. */
    int inside(int index, int length) {
        return switch (this) {
            case ZERO -> -1;
            case REFLECT -> {
                long place = Math.floorMod(index, 2L * length);
                yield (int) (place < length ? place : 2L * length - 1 - place);
            }
            case NEAREST -> index < 0 ? 0 : length - 1;
            case WRAP -> Math.floorMod(index, length);
        };
    }
}
