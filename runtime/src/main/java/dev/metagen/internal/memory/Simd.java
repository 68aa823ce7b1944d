package dev.metagen.internal.memory;

import dev.metagen.internal.jvm.Backend;

/**
 * The vectors that a plan may use for one array type. A width is in bits, and 0 stands for scalar code.
 *
 * @param narrowest see {@link Backend#narrowest}
 */
public record Simd<A>(CellType<A> type, int widest, int narrowest) {
    /** HotSpot cannot shuffle a vector of two cells in registers. */
    private static final int MIN_CELLS = 4;

    /** The cells of the widest vector, of any type on any processor. */
    public static final int MAX_CELLS = 16;

    public static <A> Simd<A> of(CellType<A> type) {
        Backend backend = Backend.current();
        return new Simd<>(type, backend.bits(), backend.narrowest());
    }

    /** Rounds a count of cells up to whole vectors of any width and type, so that what follows them stays aligned. */
    public static int roundUp(int cells) {
        return (cells + MAX_CELLS - 1) & -MAX_CELLS;
    }

    /** How many cells a vector of this width holds, or 0 if it cannot be used. */
    public int cells(int bits) {
        int cells = !type.hasVectors() || bits < narrowest ? 0 : bits / Byte.SIZE / type.bytes();
        return cells < MIN_CELLS ? 0 : cells;
    }

    /** The widest vector whose cells divide a count. */
    public int widestDividing(int count) {
        int bits = widest;
        while (cells(bits) > 0 && count % cells(bits) != 0) {
            bits /= 2;
        }
        return cells(bits) > 0 ? bits : 0;
    }

    /** The widest vector with no more cells than a count. */
    public int widestWithin(int count) {
        int bits = widest;
        while (cells(bits) > count) {
            bits /= 2;
        }
        return cells(bits) > 0 ? bits : 0;
    }

    /** How a plan's description ends for a part of this width. */
    public static String describe(int bits) {
        return bits == 0 || !Backend.current().compilesVectors() ? "" : " in " + bits + " bits";
    }
}
