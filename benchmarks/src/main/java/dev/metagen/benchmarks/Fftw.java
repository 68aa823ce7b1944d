package dev.metagen.benchmarks;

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

    private static native void plan(int n, boolean single, boolean real, boolean inPlace, double[] signal);

    private static native void run(int calls);
}
