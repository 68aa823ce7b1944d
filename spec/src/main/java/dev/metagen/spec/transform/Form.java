package dev.metagen.spec.transform;

import dev.metagen.spec.text.Keyword;

/** The shape of a built-in transform's code. */
public enum Form implements Keyword {
    STRAIGHT(Size.MAX_POINTS),
    /** Loops over small kernels, with tables. */
    LOOPS(1 << 20);

    /** Follows a routine's name in that of the private method to which its overloads leave the loops. */
    public static final String PASSES_SUFFIX = "Passes";

    /** The nested class that makes the tables of the loops. */
    public static final String TABLES_CLASS = "Tables";

    /** No length of the loop form has a larger prime factor. */
    public static final int MAX_PRIME = 13;

    private final int maxPoints;

    Form(int maxPoints) {
        this.maxPoints = maxPoints;
    }

    public int maxPoints() {
        return maxPoints;
    }

    /** Whether the loop form has this transform, with its elements in natural order. */
    public static boolean hasLoops(Transform transform, Variant variant) {
        return switch (transform) {
            case FFT, REAL_FFT, HARTLEY, WALSH -> true;
            case DCT -> variant == Variant.II;
            default -> false;
        };
    }

    /** Whether the loop form has this size, for a transform that takes any length. */
    public static boolean hasLoops(Size size) {
        int rest = size.points();
        for (int factor = 2; factor <= MAX_PRIME; factor++) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1 && !size.isMatrix();
    }
}
