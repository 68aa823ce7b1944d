package dev.metagen.internal.memory;

/** The checks that plans make before they write anything. */
public final class Bounds {
    /** The longest transform. Its workspace, which can be over twenty times its length, must fit an array. */
    public static final int MAX_SIZE = 1 << 26;

    /** The longest array that every JVM can make. */
    public static final int MAX_CELLS = Integer.MAX_VALUE - 8;

    private Bounds() {}

    public static int size(int n) {
        if (n < 1 || n > MAX_SIZE) {
            throw new IllegalArgumentException("The size must be from 1 to " + MAX_SIZE + ", but is " + n);
        }
        return n;
    }

    public static int powerOfTwo(String name, int n) {
        if (Integer.bitCount(n) != 1) {
            throw new IllegalArgumentException(name + " must be a power of two, such as " + Integer.highestOneBit(n)
                    + " or " + 2 * Integer.highestOneBit(n) + ", but is " + n);
        }
        return n;
    }

    public static void cells(String name, int length, int offset, long cells) {
        if (offset < 0 || length - offset < cells) {
            throw tooShort(name, length, offset, cells);
        }
    }

    /** Checks that an array has room for a caller's count of items, each of so many cells. */
    public static void items(String name, Object array, int offset, int count, int cellsInItem) {
        cells(name, Cells.length(array), offset, (long) count("The count", count) * cellsInItem);
    }

    public static int count(String name, int count) {
        if (count < 0) {
            throw new IllegalArgumentException(name + " must be at least 0, but is " + count);
        }
        return count;
    }

    /** How many groups of cells fill an array exactly. */
    public static int groups(String name, int length, int cellsInGroup, String groups) {
        if (length % cellsInGroup != 0) {
            throw new IllegalArgumentException(name + " must hold whole " + groups + " of " + cellsInGroup
                    + " cells each, but has " + length + " cells");
        }
        return length / cellsInGroup;
    }

    public static double sampleRate(double hertz) {
        if (!(hertz > 0 && hertz < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("The sample rate must be positive and finite, but is " + hertz);
        }
        return hertz;
    }

    /** A copy of a window or of taps. One value that is not finite would spoil every result. */
    public static double[] finiteCopy(String name, Object array) {
        int length = Cells.length(array);
        if (length < 1 || length > MAX_SIZE) {
            throw new IllegalArgumentException(name + " must have from 1 to " + MAX_SIZE + " cells, but has " + length);
        }
        double[] copy = new double[length];
        Cells.convert(array, 0, copy);
        for (int i = 0; i < length; i++) {
            if (!Double.isFinite(copy[i])) {
                throw new IllegalArgumentException(name + "[" + i + "] must be finite, but is " + copy[i]);
            }
        }
        return copy;
    }

    /** Whether two ranges of one array share a cell. */
    public static boolean overlap(int start, int cells, int other, int others) {
        return Math.max(start, other) < Math.min(start + cells, other + others);
    }

    public static void apart(String names, boolean sameArray, int start, int cells, int other, int others) {
        if (sameArray && overlap(start, cells, other, others)) {
            throw new IllegalArgumentException(names + " overlap: cells " + start + " to " + (start + cells - 1)
                    + ", and " + other + " to " + (other + others - 1) + ". Pass separate arrays or ranges");
        }
    }

    private static IllegalArgumentException tooShort(String name, int length, int offset, long cells) {
        return new IllegalArgumentException(
                offset < 0
                        ? "The offset in " + name + " must be at least 0, but is " + offset
                        : name + " needs " + (offset + cells) + " cells (" + cells + " from offset " + offset
                                + "), but has " + length);
    }
}
