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
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.WorkspacePool;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Builds the transform of a shape from those of its axes. It works outwards from the last axis: what is built so far runs on each
 * slice of the next axis, while that slice is in the cache, and then come the columns across the slices.
 */
public final class GridPlanner<A> {
    /** Plans a family of transforms along one axis. */
    public interface Axes<A> {
        /** For the columns of a matrix of n rows. A single column is a plain line. */
        Transform<A> along(int n, int columns);
    }

    private final Simd<A> simd;
    private final int[] lengths;
    private final int[] axes;

    /** @param axes those to transform */
    public GridPlanner(Simd<A> simd, int[] lengths, int[] axes) {
        this.simd = simd;
        this.lengths = lengths;
        this.axes = axes;
    }

    public Transform<A> fft() {
        return requireNonNull(grid(lengths, chosen(true), 0, 2, new StripPlanner<>(simd)::fft), "an axis");
    }

    public SplitTransform<A> splitFft() {
        StripPlanner<A> strips = new StripPlanner<>(simd);
        int points = points(lengths, 0);
        List<Transform<A>> steps = new ArrayList<>();
        for (int axis : axes) {
            int block = points(lengths, axis);
            steps.add(Batch.of(points / block, strips.splitFft(lengths[axis], block / lengths[axis]), block, block));
        }
        return new SplitGrid<>(steps, points);
    }

    /** @param lines gives the engine for a length */
    public Transform<A> real(IntFunction<InPlaceTransform<A>> lines) {
        StripPlanner<A> strips = new StripPlanner<>(simd);
        return requireNonNull(grid(
                lengths, chosen(false), 0, 1, (n, columns) -> strips.lines(Line.real(n, lines.apply(n)), columns)));
    }

    /**
     * The last of the axes is halved.
     *
     * @param plan is charged for the spare spectra of inverses
     */
    public RealTransform<A> realFft(Object plan) {
        int halved = axes[axes.length - 1];
        RealTransform<A> line = new RealPlanner<>(simd).fftOfMany(lengths[halved]);
        int[] spectrum = lengths.clone();
        spectrum[halved] = lengths[halved] / 2 + 1;
        boolean[] complex = chosen(true);
        complex[halved] = false;

        StripPlanner<A> strips = new StripPlanner<>(simd);
        Transform<A> built = strips.lines(Line.realToComplex(lengths[halved], line), points(lengths, halved + 1));
        Transform<A> later = grid(spectrum, complex, halved, 2, strips::fft);
        for (int axis = halved; axis >= 0; axis--) {
            if (axis < halved) {
                int bins = points(spectrum, axis + 1);
                built = Batch.of(lengths[axis], built, points(lengths, axis + 1), 2 * bins);
                later = complex[axis] ? strips.fft(lengths[axis], bins) : null;
            }
            if (later != null) {
                built = new RealChain<>(
                        built, later, 2 * points(spectrum, axis), new WorkspacePool<>(simd.type(), plan));
            }
        }
        int gain = line.gain();
        for (int i = 0; i < axes.length - 1; i++) {
            gain *= lengths[axes[i]];
        }
        return new RealGrid<>(built, gain);
    }

    /** For the axes from {@code first} on. Null if none of them is chosen. */
    private static <A> @Nullable Transform<A> grid(
            int[] lengths, boolean[] chosen, int first, int cellsInNumber, Axes<A> family) {
        Transform<A> built = null;
        int columns = 1;
        for (int axis = lengths.length - 1; axis >= first; axis--) {
            int slice = cellsInNumber * columns;
            built = built == null ? null : Batch.of(lengths[axis], built, slice, slice);
            built = chosen[axis] ? Chain.of(built, family.along(lengths[axis], columns)) : built;
            columns *= lengths[axis];
        }
        return built;
    }

    /** @param skipsUnits whether a transform of length 1 changes nothing. The last axis stays if no other does */
    private boolean[] chosen(boolean skipsUnits) {
        boolean[] chosen = new boolean[lengths.length];
        boolean any = false;
        for (int axis : axes) {
            chosen[axis] = !skipsUnits || lengths[axis] > 1;
            any |= chosen[axis];
        }
        chosen[axes[axes.length - 1]] |= !any;
        return chosen;
    }

    private static int points(int[] lengths, int first) {
        int points = 1;
        for (int axis = first; axis < lengths.length; axis++) {
            points *= lengths[axis];
        }
        return points;
    }
}
