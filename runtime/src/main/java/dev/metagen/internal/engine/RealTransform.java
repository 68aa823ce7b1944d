package dev.metagen.internal.engine;

/** The Fourier transform between n real samples and n/2 + 1 interleaved bins. The two must not overlap. */
public interface RealTransform<A> extends Engine<A> {
    void forward(A signal, int from, A spectrum, int to, A work, int at);

    /** The part of the workspace that the forward direction needs. */
    default int forwardWorkspace() {
        return workspace();
    }

    /** Leaves the spectrum alone. */
    void inverse(A spectrum, int from, A signal, int to, A work, int at);

    /** The factor by which a forward and then an inverse transform multiply a signal. */
    int gain();

    /** Whether it was built with a norm, and so needs no scaling. Then {@link #gain} means nothing. */
    default boolean appliesNorm() {
        return false;
    }
}
