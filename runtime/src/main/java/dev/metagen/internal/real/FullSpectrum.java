package dev.metagen.internal.real;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Lengths;

/** Completes the spectrum of a real array from its stored half. A missing bin is the conjugate of the bin at the negated frequencies. */
public final class FullSpectrum {
    private final int[] lengths;
    private final boolean[] transformed;
    private final int halved;

    /** @param axes those that are transformed. Only half of the last one is stored */
    public FullSpectrum(int[] lengths, int[] axes) {
        this.lengths = lengths;
        transformed = new boolean[lengths.length];
        for (int axis : axes) {
            transformed[axis] = true;
        }
        halved = axes[axes.length - 1];
    }

    /** Works in place, in an array that has room for all bins. */
    public void complete(Object bins, int offset) {
        int n = lengths[halved];
        int stored = n / 2 + 1;
        int slices = Lengths.product(lengths, 0, halved);
        int inner = Lengths.product(lengths, halved + 1);
        int pitch = 2 * inner;
        for (int slice = slices - 1; slice > 0; slice--) {
            System.arraycopy(bins, offset + slice * stored * pitch, bins, offset + slice * n * pitch, stored * pitch);
        }
        for (int slice = 0; slice < slices; slice++) {
            int from = offset + negated(slice, 0, halved) * n * pitch;
            int to = offset + slice * n * pitch;
            for (int k = stored; k < n; k++) {
                for (int i = 0; i < inner; i++) {
                    int cell = from + (n - k) * pitch + 2 * negated(i, halved + 1, lengths.length);
                    Cells.setComplex(bins, to + k * pitch + 2 * i, Cells.get(bins, cell), -Cells.get(bins, cell + 1));
                }
            }
        }
    }

    /** For a flat index over some of the axes, the one whose coordinates are negated on those that are transformed. */
    private int negated(int index, int firstAxis, int endAxis) {
        int found = 0;
        for (int axis = endAxis - 1, rest = index, weight = 1; axis >= firstAxis; axis--) {
            int coordinate = rest % lengths[axis];
            found += weight * (transformed[axis] && coordinate > 0 ? lengths[axis] - coordinate : coordinate);
            rest /= lengths[axis];
            weight *= lengths[axis];
        }
        return found;
    }
}
