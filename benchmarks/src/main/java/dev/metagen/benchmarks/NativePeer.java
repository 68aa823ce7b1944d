package dev.metagen.benchmarks;

import dev.metagen.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The optional native libraries, which all have FFTW's interface. They are reached through src/main/c/peer.c, where the loop of calls runs
 * and shares one JNI call.
 */
enum NativePeer {
    FFTW,
    MKL;

    /** The property that names the compiled C file. */
    private static final String BRIDGE = "peer.bridge";

    // What the C file can plan.
    private static final int COMPLEX = 0;
    private static final int REAL = 1;
    private static final int COSINE = 2;
    private static final int COLUMNS = 3;

    /** Those whose folders benchmarks/run was given. */
    static List<NativePeer> given() {
        return Stream.of(values()).filter(peer -> !peer.folder().isEmpty()).toList();
    }

    /**
     * @param batch whether each column has a signal
     * @param inPlace for a complex transform. A real FFT writes to a second array, as ours does
     */
    Runnable calls(Work work, int[] lengths, boolean batch, boolean inPlace, int calls) {
        System.load(System.getProperty(BRIDGE));
        String library = this == MKL ? "mkl_rt" : work.isFloat() ? "fftw3f" : "fftw3";
        int kind = batch ? COLUMNS : work.isComplex() ? COMPLEX : work == Work.DCT ? COSINE : REAL;
        String failure = plan(
                Path.of(folder(), System.mapLibraryName(library)).toString(),
                work.isFloat(),
                kind,
                inPlace && kind != REAL,
                lengths,
                work.signal(Shape.of(lengths).size()).doubles);
        if (!failure.isEmpty()) {
            throw new IllegalStateException(this + ": " + failure);
        }
        return () -> run(calls);
    }

    private String folder() {
        return System.getProperty("peer." + name(), "");
    }

    /** Returns why it failed, or nothing. */
    private static native String plan(
            String library, boolean single, int kind, boolean inPlace, int[] lengths, double[] signal);

    private static native void run(int calls);
}
