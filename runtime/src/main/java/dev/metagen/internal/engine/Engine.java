package dev.metagen.internal.engine;

/**
 * An algorithm with its tables and its kernels, for one length and one array type {@code A}. It is immutable, checks no
 * bounds and leaves scaling to the plan, unless it is a {@link ComplexTransform}. Its {@code toString} shows how it
 * works.
 *
 * <p>A call gets a workspace, which is free from {@code work[at]} on.
 */
public interface Engine<A> {
    /** The cells of workspace that a call needs. */
    int workspace();
}
