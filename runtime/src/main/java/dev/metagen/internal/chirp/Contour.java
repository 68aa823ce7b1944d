package dev.metagen.internal.chirp;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.table.Spiral;

/**
 * The sums of x[j] a^-j w^(j k), for j below n and k below m. A chirp w^(j^2 / 2) that is off the unit circle would drown its small terms,
 * so both ranges are cut into blocks, over which its size changes by a factor of at most e.
 */
public record Contour(int n, int m, Spiral w, Spiral a) {
    /** The numbers that the tables of all blocks may have, unless there is just one block. */
    private static final long MAX_TABLES = 1 << 25;

    /** The share of a type's exponents that factors may use. The rest is for the data. */
    private static final double RANGE = 0.9;

    /** Refuses what cannot be computed in doubles. */
    public Contour checked() {
        requireRange(CellType.DOUBLE);
        long numbers = (long) n * blocks(m) + (long) m * blocks(n);
        if (numbers > Math.max(MAX_TABLES, n + m)) {
            throw new IllegalArgumentException(
                    "|w| = " + Math.exp(w.logRadius()) + " is so far from 1 that " + n + " samples and " + m
                            + " bins would need tables of " + numbers + " numbers, and the limit is " + MAX_TABLES
                            + ". Take fewer points, or a w nearer the unit circle");
        }
        return this;
    }

    /** Whether a number of this type holds every factor. */
    public boolean fits(CellType<?> type) {
        return largestExponent() <= RANGE * Math.log(type.bytes() == Float.BYTES ? Float.MAX_VALUE : Double.MAX_VALUE);
    }

    void requireRange(CellType<?> type) {
        if (!fits(type)) {
            throw new IllegalArgumentException(
                    "With |w| = " + Math.exp(w.logRadius()) + " and |a| = " + Math.exp(a.logRadius())
                            + ", the factors reach 10^" + Math.round(largestExponent() / Math.log(10))
                            + ", and sums would overflow a "
                            + type.arrayClass().getComponentType()
                            + ". Take fewer points, or a w and an a nearer the unit circle");
        }
    }

    /** The exponent of the last sample's factor, or of the factors' growth within a block, whichever is larger. */
    private double largestExponent() {
        double growth = Math.max(0, w.logRadius());
        return (n - 1.0) * Math.max(growth * (m - 1) - a.logRadius(), growth * (block(m) - 1));
    }

    /** The length of all blocks of a range but the last. */
    int block(int length) {
        return (length - 1) / blocks(length) + 1;
    }

    int blocks(int length) {
        int longest = (int) Math.min(length, 1 + Math.sqrt(2 / Math.abs(w.logRadius())));
        return (length - 1) / longest + 1;
    }

    /** The shortest cyclic convolution that serves a pair of blocks. */
    public int span() {
        return block(n) + block(m) - 1;
    }
}
