package dev.metagen;

import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.planner.GridPlanner;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The lengths of a row-major array of any rank, and the axes along which to transform it. The last axis is the one whose elements
 * lie side by side, as in C and NumPy. A complex element counts as one. A transformed axis has from 1 to 2^26 elements.
 * Any other may have none, and then a plan does nothing. Shapes are immutable and serializable.
 *
 * <pre>
 * Shape.of(480, 640)              // an image
 * Shape.of(1000, 2048).along(1)   // 1,000 frames of 2,048
 * Shape.of(44100, 2).along(0)     // two interleaved channels
 * </pre>
 */
@SuppressWarnings("serial")
public final class Shape implements Serializable {
    final int[] lengths;
    /** In the order in which they were named. */
    final int[] axes;

    private final int size;

    /** For Kryo. */
    private Shape() {
        this(new int[0], new int[0], 0);
    }

    private Shape(int[] lengths, int[] axes, int size) {
        this.lengths = lengths;
        this.axes = axes;
        this.size = size;
    }

    /**
     * The shape with these lengths, to be transformed along all its axes.
     *
     * @throws IllegalArgumentException if there is none, one is negative, or their product does not fit an array
     */
    public static Shape of(int... lengths) {
        int[] own = lengths.clone();
        if (own.length == 0) {
            throw new IllegalArgumentException("A shape needs at least 1 length, but has 0");
        }
        int[] axes = new int[own.length];
        for (int axis = 0; axis < own.length; axis++) {
            if (own[axis] < 0) {
                throw new IllegalArgumentException("Each length must be at least 0, but axis " + axis + " of "
                        + product(own) + " has " + own[axis]);
            }
            axes[axis] = axis;
        }
        return new Shape(own, axes, cells("The shape", own, 1));
    }

    /**
     * The same lengths, to be transformed along just these axes, which count from 0. Their order matters only to {@link RealFft}.
     *
     * @throws IllegalArgumentException if there is none, or one is out of range or named twice
     */
    public Shape along(int... axes) {
        int[] own = axes.clone();
        if (own.length == 0) {
            throw new IllegalArgumentException("Name at least 1 axis: " + range());
        }
        boolean[] named = new boolean[lengths.length];
        for (int axis : own) {
            if (named[checked(axis)]) {
                throw new IllegalArgumentException(
                        "Axis " + axis + " is named twice in " + Arrays.toString(own) + ". Name each axis once");
            }
            named[axis] = true;
        }
        return new Shape(lengths, own, size);
    }

    /** The product of all lengths. */
    public int size() {
        return size;
    }

    /** The number of axes. */
    public int rank() {
        return lengths.length;
    }

    /**
     * The length of an axis, which counts from 0.
     *
     * @throws IllegalArgumentException if there is no such axis
     */
    public int length(int axis) {
        return lengths[checked(axis)];
    }

    private int checked(int axis) {
        if (axis < 0 || axis >= lengths.length) {
            throw new IllegalArgumentException("There is no axis " + axis + ": " + range());
        }
        return axis;
    }

    /** The cells of an array with these lengths. It refuses more than one array holds. */
    static int cells(String name, int[] lengths, int cellsInNumber) {
        long cells = cellsInNumber;
        for (int length : lengths) {
            cells = Math.min(cells * length, Integer.MAX_VALUE);
        }
        if (cells > Bounds.MAX_CELLS) {
            BigInteger exact = BigInteger.valueOf(cellsInNumber);
            for (int length : lengths) {
                exact = exact.multiply(BigInteger.valueOf(length));
            }
            throw new IllegalArgumentException(name + " " + product(lengths) + " needs " + exact
                    + " cells, but an array holds at most " + Bounds.MAX_CELLS + ". Transform it in parts");
        }
        return (int) cells;
    }

    /** The product of the gains along the transformed axes, each of which is {@code factor * (length + more)}. */
    double gain(int factor, int more) {
        double gain = 1;
        for (int axis : axes) {
            gain *= (double) factor * (transformed(axis) + more);
        }
        return gain;
    }

    /** The length of an axis that is to be transformed. */
    int transformed(int axis) {
        if (lengths[axis] < 1 || lengths[axis] > Bounds.MAX_SIZE) {
            throw new IllegalArgumentException("A transformed axis has from 1 to " + Bounds.MAX_SIZE
                    + " elements, but axis " + axis + " of " + product(lengths) + " has " + lengths[axis]);
        }
        return lengths[axis];
    }

    boolean transforms(int axis) {
        for (int named : axes) {
            if (named == axis) {
                return true;
            }
        }
        return false;
    }

    <A> GridPlanner<A> planner(Simd<A> simd) {
        // All empty arrays are alike, so each is planned as the simplest one, a batch of no lines.
        return size == 0
                ? new GridPlanner<>(simd, new int[] {0, lengths[axes[0]]}, new int[] {1})
                : new GridPlanner<>(simd, lengths, axes);
    }

    private String range() {
        return product(lengths) + " has the axes 0 to " + (lengths.length - 1);
    }

    private static String product(int[] lengths) {
        StringJoiner text = new StringJoiner(" x ");
        for (int length : lengths) {
            text.add(Integer.toString(length));
        }
        return text.toString();
    }

    private Object writeReplace() {
        return SerialForm.of("Shape", lengths.clone(), axes.clone());
    }

    static Shape read(SerialForm form) {
        return of(form.get(0, int[].class)).along(form.get(1, int[].class));
    }

    private void readObject(ObjectInputStream stream) throws InvalidObjectException {
        SerialForm.refuseFields();
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape shape && Arrays.equals(lengths, shape.lengths) && Arrays.equals(axes, shape.axes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(lengths) + Arrays.hashCode(axes);
    }

    @Override
    public String toString() {
        boolean all = axes.length == lengths.length;
        for (int i = 0; i < axes.length; i++) {
            all &= axes[i] == i;
        }
        return product(lengths) + (all ? "" : " along " + Arrays.toString(axes));
    }
}
