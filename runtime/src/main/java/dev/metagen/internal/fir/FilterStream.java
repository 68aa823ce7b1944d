package dev.metagen.internal.fir;

/** One stream through a filter. It checks no bounds, and belongs to one thread. */
public interface FilterStream<A> {
    /** Filters so many samples. The outputs may replace them, but must not overlap them in any other way. */
    void apply(A in, int from, A out, int to, int count);

    /** Forgets all samples. */
    void reset();
}
