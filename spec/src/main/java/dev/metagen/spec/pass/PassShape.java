package dev.metagen.spec.pass;

/**
 * What is fixed in one kernel of a pass.
 *
 * @param radix 1 for a pass that has none
 * @param count the columns of its matrix, or 0 if the caller chooses. A fixed count lets the JIT merge the range checks,
 *     and spares it a register for each row
 * @param bits the vector width, or 0 for scalar code
 * @param cells how many cells a vector holds, or 1 for scalar code
 */
public record PassShape(int radix, int count, int bits, int cells) {
    public static final int SLOW_SHUFFLE_BITS = 256;

    /**
     * Whether shuffles should be avoided. On processors whose widest vectors have 256 bits, a shuffle costs several
     * times as much as a load or a blend.
     */
    public boolean sparesShuffles() {
        return bits == SLOW_SHUFFLE_BITS;
    }
}
