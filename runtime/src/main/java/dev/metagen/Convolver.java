package dev.metagen;

/** An engine that convolves. It reads both operands before it writes, so the output may overlap them. */
interface Convolver<A> extends Engine {
    void run(A a, int aOffset, A b, int bOffset, A out, int outOffset, A work);
}
