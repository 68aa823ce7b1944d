package dev.metagen.benchmarks;

/** The optional peer, through src/main/c/fftw.c. The loop of calls runs in C, and shares one JNI call. */
final class Fftw {
    /** The property that names the compiled library. */
    static final String LIBRARY = "fftw.library";

    private Fftw() {}

    static Runnable calls(int n, boolean inPlace) {
        System.load(System.getProperty(LIBRARY));
        plan(n, inPlace, new Signal(2 * n, false).doubles);
        return () -> run(Signal.CALLS);
    }

    private static native void plan(int n, boolean inPlace, double[] signal);

    private static native void run(int calls);
}
