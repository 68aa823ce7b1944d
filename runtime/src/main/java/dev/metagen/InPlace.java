package dev.metagen;

/** An engine that transforms one array, and does not scale it. */
interface InPlace<A> extends Engine {
    /** @param at the first free cell of {@code work} */
    void run(boolean inverse, A data, int offset, A work, int at);
}
