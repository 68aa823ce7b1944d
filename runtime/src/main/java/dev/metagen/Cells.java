package dev.metagen;

/** The work on arrays of one type {@code A} that integers can do too. Algorithms are written once, against this. */
abstract class Cells<A> {
    abstract A create(int length);

    abstract int length(A array);

    /** How many cells a vector of this width holds, or 0 if it cannot be used. */
    abstract int inVector(int bits);

    abstract void move(A src, int from, A dst, int to);

    /** For integers, the factor is one over a whole number, by which they are divided. */
    abstract void scale(A data, int offset, int count, double factor);

    abstract void walshRuns(int bits, int radix, A data, int offset, int blocks);

    abstract void walshColumns(int bits, int radix, A data, int offset, int count, int blocks);

    /** The widest usable vector of up to {@code bits} whose cells divide {@code count}, or 0. */
    final int widestDividing(int bits, int count) {
        return inVector(bits) == 0 ? 0 : count % inVector(bits) == 0 ? bits : widestDividing(bits / 2, count);
    }
}
