package dev.metagen.internal.memory;

/** Arithmetic on the lengths of a row-major array, whose product is known to fit an int. */
public final class Lengths {
    private Lengths() {}

    public static int product(int[] lengths) {
        return product(lengths, 0);
    }

    /** The lengths of the linear convolution of two shapes. */
    public static int[] convolved(int[] signal, int[] filter) {
        int[] lengths = new int[signal.length];
        for (int axis = 0; axis < lengths.length; axis++) {
            lengths[axis] = signal[axis] + filter[axis] - 1;
        }
        return lengths;
    }

    /** The flat index that has the same coordinates in a larger shape. Only the first {@code rank} axes count. */
    public static int within(int[] lengths, int[] outer, int rank, int index) {
        int found = 0;
        for (int axis = rank - 1, rest = index, weight = 1; axis >= 0; axis--) {
            found += rest % lengths[axis] * weight;
            rest /= lengths[axis];
            weight *= outer[axis];
        }
        return found;
    }

    /** The product of the lengths from this axis on. */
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
