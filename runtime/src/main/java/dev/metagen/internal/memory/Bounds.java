package dev.metagen.internal.memory;

/** The checks that plans make before they write anything. */
public final class Bounds {
    public static final int MAX_SIZE = 1 << 24;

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

    public static void cells(String name, int length, int offset, int cells) {
        if (offset < 0 || length - offset < cells) {
            throw tooShort(name, length, offset, cells);
        }
    }

    /** Whether two ranges of one array share a cell. */
    public static boolean overlap(int start, int cells, int other, int others) {
        return start < other + others && other < start + cells;
    }

    public static void apart(String names, boolean sameArray, int start, int cells, int other, int others) {
        if (sameArray && overlap(start, cells, other, others)) {
            throw new IllegalArgumentException(names + " overlap: cells " + start + " to " + (start + cells - 1)
                    + ", and " + other + " to " + (other + others - 1) + ". Pass separate arrays or ranges");
        }
    }

    private static IllegalArgumentException tooShort(String name, int length, int offset, int cells) {
        return new IllegalArgumentException(
                offset < 0
                        ? "The offset in " + name + " must be at least 0, but is " + offset
                        : name + " needs " + ((long) offset + cells) + " cells (" + cells + " from offset " + offset
                                + "), but has " + length);
    }
}
