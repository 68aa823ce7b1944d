package dev.metagen.internal.planner;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.engine.SplitTransform;
import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.grid.Batch;
import dev.metagen.internal.grid.Chain;
import dev.metagen.internal.grid.Line;
import dev.metagen.internal.grid.RealChain;
import dev.metagen.internal.grid.RealGrid;
import dev.metagen.internal.grid.SplitGrid;
import dev.metagen.internal.memory.Lengths;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.WorkspacePool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the transform of a shape from those of its axes. It works outwards from the last axis: what is built so far runs on each
 * slice of the next axis, while that slice is in the cache, and then come the columns across the slices.
 */
public final class GridPlanner<A> {
    private final Simd<A> simd;
    private final StripPlanner<A> strips;
    private final int[] lengths;
    private final int[] axes;

    /** @param axes those to transform */
    public GridPlanner(Simd<A> simd, int[] lengths, int[] axes) {
        this.simd = simd;
        this.strips = new StripPlanner<>(simd);
        this.lengths = lengths;
        this.axes = axes;
    }

    /** @param lines the engine for each length that is transformed */
    public Transform<A> real(Map<Integer, InPlaceTransform<A>> lines) {
        return real(lines, new HashMap<>());
    }

    /** As {@link #real(Map)}, for a cosine transform of type II, or if transposed of type III. */
    public Transform<A> dct(Map<Integer, InPlaceTransform<A>> lines, boolean transposed, boolean orthonormal) {
        Map<Integer, Transform<A>> byAxis = new HashMap<>();
        for (int axis : axes) {
            Transform<A> columns =
                    strips.dct(lengths[axis], Lengths.product(lengths, axis + 1), transposed, orthonormal);
            if (columns != null) {
                byAxis.put(axis, columns);
            }
        }
        return real(lines, byAxis);
    }

    /** @param byAxis has the axes that need no lines */
    private Transform<A> real(Map<Integer, InPlaceTransform<A>> lines, Map<Integer, Transform<A>> byAxis) {
        for (int axis : axes) {
            if (!byAxis.containsKey(axis)) {
                Line<A> line = Line.real(lengths[axis], requireNonNull(lines.get(lengths[axis])));
                byAxis.put(axis, strips.lines(line, Lengths.product(lengths, axis + 1)));
            }
        }
        return requireNonNull(joined(lengths, byAxis, 0, 1));
    }

    public Transform<A> fft() {
        Transform<A> all = joined(lengths, ffts(lengths, axes.length), 0, 2);
        // If all axes have length 1, there is nothing to transform, but the data must still be copied to the target.
        return all != null ? all : Batch.of(Lengths.product(lengths), strips.fft(1, 1), 2, 2);
    }

    public SplitTransform<A> splitFft() {
        int points = Lengths.product(lengths);
        List<Transform<A>> steps = new ArrayList<>();
        for (int axis : axes) {
            int block = Lengths.product(lengths, axis);
            steps.add(Batch.of(points / block, strips.splitFft(lengths[axis], block / lengths[axis]), block, block));
        }
        return new SplitGrid<>(steps);
    }

    /**
     * The axis that is named last is halved.
     *
     * @param plan is charged for the spare spectra of inverses
     */
    public RealTransform<A> realFft(Object plan) {
        int halved = axes[axes.length - 1];
        RealTransform<A> line = new RealPlanner<>(simd).fftOfMany(lengths[halved]);
        int[] spectrum = lengths.clone();
        spectrum[halved] = lengths[halved] / 2 + 1;
        Map<Integer, Transform<A>> complex = ffts(spectrum, axes.length - 1);

        Transform<A> built =
                strips.lines(Line.realToComplex(lengths[halved], line), Lengths.product(lengths, halved + 1));
        for (int axis = halved; axis >= 0; axis--) {
            if (axis < halved) {
                built = Batch.of(
                        lengths[axis],
                        built,
                        Lengths.product(lengths, axis + 1),
                        2 * Lengths.product(spectrum, axis + 1));
            }
            Transform<A> later = axis < halved ? complex.get(axis) : joined(spectrum, complex, halved, 2);
            if (later != null) {
                built = new RealChain<>(
                        built, later, 2 * Lengths.product(spectrum, axis), new WorkspacePool<>(simd.type(), plan));
            }
        }
        int gain = line.gain();
        for (int i = 0; i < axes.length - 1; i++) {
            gain *= lengths[axes[i]];
        }
        return new RealGrid<>(built, gain);
    }

    /**
     * The column FFTs, by axis, for the first {@code count} of the named axes. An FFT of length 1 changes nothing, and
     * is left out.
     */
    private Map<Integer, Transform<A>> ffts(int[] sides, int count) {
        Map<Integer, Transform<A>> byAxis = new HashMap<>();
        for (int i = 0; i < count; i++) {
            if (sides[axes[i]] > 1) {
                byAxis.put(axes[i], strips.fft(sides[axes[i]], Lengths.product(sides, axes[i] + 1)));
            }
        }
        return byAxis;
    }

    /** For the axes from {@code first} on. Null if none of them has a transform. */
    private static <A> @Nullable Transform<A> joined(
            int[] sides, Map<Integer, Transform<A>> byAxis, int first, int cellsInNumber) {
        Transform<A> built = null;
        for (int axis = sides.length - 1, slice = cellsInNumber; axis >= first; slice *= sides[axis--]) {
            built = built == null ? null : Batch.of(sides[axis], built, slice, slice);
            Transform<A> across = byAxis.get(axis);
            built = across == null ? built : Chain.of(built, across);
        }
        return built;
    }
}
