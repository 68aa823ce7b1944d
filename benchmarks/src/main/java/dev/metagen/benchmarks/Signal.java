package dev.metagen.benchmarks;

import java.util.Random;
import java.util.stream.IntStream;

/** Finite random data for calls that work in place. */
final class Signal {
    /** Unscaled transforms let the data grow. This many calls keep it finite, even in float. */
    static final int CALLS = 16;

    final double[] doubles;
    final float[] floats;
    private final Object data;
    private final Object original;
    private final int cells;

    Signal(int cells, boolean single) {
        this.cells = cells;
        doubles = new Random(cells).doubles(cells, -1, 1).toArray();
        floats = new float[cells];
        IntStream.range(0, cells).forEach(i -> floats[i] = (float) doubles[i]);
        data = single ? floats : doubles;
        original = single ? floats.clone() : doubles.clone();
    }

    /** Restores the data, and makes {@link #CALLS} calls. */
    void run(Runnable call) {
        System.arraycopy(original, 0, data, 0, cells);
        for (int i = 0; i < CALLS; i++) {
            call.run();
        }
    }
}
