package dev.metagen;

/**
 * The work on floating-point arrays: mostly calls of the generated kernels, none of which scales. {@code bits} is a vector
 * width, or 0 for scalar code. With {@code inverse}, a pass that names a src and a dst track runs from dst to src.
 */
abstract class Reals<A> extends Cells<A> {
    /** HotSpot cannot shuffle a vector of two cells in registers. */
    private static final int MIN_VECTOR_CELLS = 4;

    private static final int NARROWEST = Backend.current().narrowest();

    private final int cellBits;

    Reals(int cellBits) {
        this.cellBits = cellBits;
    }

    @Override
    final int inVector(int bits) {
        return bits < NARROWEST || bits / cellBits < MIN_VECTOR_CELLS ? 0 : bits / cellBits;
    }

    @Override
    final void move(A src, int from, A dst, int to) {
        set(dst, to, get(src, from));
    }

    final void negateOdd(A data, int offset, int count) {
        for (int i = offset + 1; i < offset + count; i += 2) {
            set(data, i, -get(data, i));
        }
    }

    abstract double get(A array, int index);

    abstract void set(A array, int index, double value);

    abstract void clear(A array, int from, int to);

    /** Takes the complex numbers at {@code from + cells[i]} to consecutive cells. */
    abstract void gather(A src, int from, int[] cells, A dst, int to);

    /** Takes consecutive complex numbers to {@code to + cells[i]}. */
    abstract void scatter(A src, int from, A dst, int to, int[] cells);

    abstract void fft(boolean inverse, int n, A data, int offset);

    abstract void realFft(boolean inverse, int n, A src, int from, A dst, int to);

    abstract void hartley(int n, A data, int offset);

    abstract void dct(boolean inverse, int n, A data, int offset);

    abstract void leaf(
            boolean inverse, int bits, int shape, A src, int from, A dst, int to, int[] starts, int first, int count);

    abstract void whole(boolean inverse, int bits, int shape, A src, int from, A dst, int to, A twiddles);

    abstract void combine(
            boolean inverse,
            boolean spread,
            int bits,
            int shape,
            A src,
            int from,
            A dst,
            int to,
            A twiddles,
            int count,
            int blocks);

    /** Multiplies src by the table, or by its conjugate, into dst. */
    abstract void multiply(boolean conjugate, int bits, A src, int from, A dst, int to, A table, int first, int steps);

    abstract void zip(boolean inverse, int bits, A re, int reOffset, A im, int imOffset, A dst, int to, int steps);

    abstract void shuffle(boolean inverse, int bits, A src, int pairs, A dst, int evens, int odds, int steps);

    /** This and the next two take bins k and m - k of m, for {@code steps} values of k. Their tables are {@link Untangling}'s. */
    abstract void untangleReal(
            boolean inverse, int bits, A src, int from, A dst, int to, A table, int m, int k, int steps);

    abstract void untangleHartley(int bits, A src, int from, A dst, int to, A table, int m, int k, int steps);

    abstract void untangleDct(
            boolean inverse, int bits, A src, int from, A dst, int to, A table, int m, int k, int steps);
}
