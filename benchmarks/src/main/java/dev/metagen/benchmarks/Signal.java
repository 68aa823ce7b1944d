package dev.metagen.benchmarks;

import java.util.Random;
import java.util.stream.IntStream;

/** Finite random data for calls that work in place. */
final class Signal {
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

    /** Transforms let the data grow or shrink. For this many calls it stays finite and normal, even in float. */
    static int calls(int n) {
        return n <= 4096 ? 16 : 4;
    }

    /** Restores the data, and makes some calls. */
    void run(int calls, Runnable call) {
        System.arraycopy(original, 0, data, 0, cells);
        for (int i = 0; i < calls; i++) {
            call.run();
        }
    }
}
