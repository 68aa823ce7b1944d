package dev.metagen.benchmarks;

import dev.metagen.Shape;

/** The optional peer, through src/main/c/fftw.c. The loop of calls runs in C, and shares one JNI call. */
final class Fftw {
    /** The property that names the compiled library. */
    static final String LIBRARY = "fftw.library";

    private Fftw() {}

    /** @param inPlace for a complex transform. A real one writes to a second array, as ours does */
    static Runnable calls(Work work, int n, boolean inPlace) {
        System.load(System.getProperty(LIBRARY));
        plan(n, work.isFloat(), !work.isComplex(), inPlace && work.isComplex(), work.signal(n).doubles);
        return () -> run(Signal.calls(n));
    }

    /** In {@code double}. A batch has a signal in each column. */
    static Runnable calls(Work work, int[] lengths, boolean batch, int calls) {
        System.load(System.getProperty(LIBRARY));
        planShape(
                lengths,
                batch,
                work == Work.REAL_FFT,
                work == Work.DCT,
                work.signal(Shape.of(lengths).size()).doubles);
        return () -> run(calls);
    }

    private static native void planShape(int[] lengths, boolean batch, boolean real, boolean cosine, double[] signal);

    private static native void plan(int n, boolean single, boolean real, boolean inPlace, double[] signal);

    private static native void run(int calls);
}
