package dev.metagen.internal.engine;

/** A complex transform, in place, of separate arrays of real and imaginary parts. */
public interface SplitTransform<A> extends Engine<A> {
    void run(boolean inverse, A re, A im, int offset, A work, int at);
}
