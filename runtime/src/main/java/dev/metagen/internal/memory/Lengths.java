package dev.metagen.internal.memory;

/** Arithmetic on the lengths of a row-major array, whose product is known to fit an int. */
public final class Lengths {
    private Lengths() {}

    public static int product(int[] lengths) {
        return product(lengths, 0);
    }

    /** From this axis on. */
    public static int product(int[] lengths, int from) {
        return product(lengths, from, lengths.length);
    }

    public static int product(int[] lengths, int from, int to) {
        int product = 1;
        for (int axis = from; axis < to; axis++) {
            product *= lengths[axis];
        }
        return product;
    }
}
