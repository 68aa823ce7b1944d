package dev.metagen.internal.engine;

/** An engine that transforms one array. */
public interface InPlaceTransform<A> extends Engine<A> {
    void run(boolean inverse, A data, int offset, A work, int at);
}
