package dev.metagen.internal.engine;

/** An engine that convolves. It reads both operands before it writes, so the output may overlap them. */
public interface Convolver<A> extends Engine<A> {
    void run(A a, int aOffset, A b, int bOffset, A out, int outOffset, A work);
}
