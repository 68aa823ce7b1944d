package dev.metagen;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.forms.Box;
import dev.metagen.internal.forms.CroppedConvolver;
import dev.metagen.internal.memory.Lengths;
import dev.metagen.internal.memory.WorkspacePool;
import org.jspecify.annotations.Nullable;

/** Which part of a linear convolution is wanted, if not the whole. Its methods take the lengths of the operands a and b. */
enum ConvolutionMode {
    VALID(null),
    SAME(null),
    ZERO(Edge.ZERO),
    REFLECT(Edge.REFLECT),
    NEAREST(Edge.NEAREST),
    WRAP(Edge.WRAP);

    /** Null for the modes of {@code scipy.signal}. The others are those of {@code scipy.ndimage}. */
    private final @Nullable Edge edge;

    ConvolutionMode(@Nullable Edge edge) {
        this.edge = edge;
    }

    static ConvolutionMode of(Edge edge) {
        return valueOf(edge.name());
    }

    Object serialForm(Object plan) {
        return edge != null
                ? SerialForm.of("Convolution.edge", plan, edge)
                : SerialForm.of(this == VALID ? "Convolution.valid" : "Convolution.same", plan);
    }

    /** The lengths of a, with the cells beyond its edges that the outputs need. Zeros need not be stored. */
    int[] extended(int[] a, int[] b) {
        return extendsA() ? Lengths.convolved(a, b) : a;
    }

    int[] result(int[] a, int[] b) {
        if (this != VALID) {
            return a;
        }
        int[] lengths = new int[a.length];
        boolean aFits = true;
        boolean bFits = true;
        for (int axis = 0; axis < a.length; axis++) {
            lengths[axis] = Math.abs(a[axis] - b[axis]) + 1;
            aFits &= a[axis] <= b[axis];
            bFits &= b[axis] <= a[axis];
        }
        if (!aFits && !bFits) {
            throw new IllegalArgumentException(
                    "For valid(), one operand must be at least as long as the other on every axis, but they are "
                            + Shape.of(a) + " and " + Shape.of(b) + ". Use same(), or the whole result");
        }
        return lengths;
    }

    /**
     * The convolver that keeps only this mode's outputs.
     *
     * @param whole gives all outputs, for an a of the {@link #extended} lengths
     */
    <A> Convolver<A> crop(
            Convolver<A> whole, int[] a, int[] b, int cellsInNumber, boolean correlation, WorkspacePool<A> spares) {
        // On each axis, the first output that is kept, and the index in a at which its extension starts.
        int[] first = new int[a.length];
        int[] before = new int[a.length];
        for (int axis = 0; axis < a.length; axis++) {
            // A kernel of even length has two middle cells, and scipy.ndimage centres a convolution on the later one.
            int centre = edge != null && !correlation ? b[axis] / 2 : (b[axis] - 1) / 2;
            before[axis] = centre + 1 - b[axis];
            first[axis] = this == VALID ? Math.min(a[axis], b[axis]) - 1 : extendsA() ? b[axis] - 1 : centre;
        }
        Box.Rule rule = (edge == null ? Edge.ZERO : edge)::inside;
        Box crop = new Box(Lengths.convolved(extended(a, b), b), first, result(a, b), cellsInNumber, rule);
        return new CroppedConvolver<>(
                whole, crop, extendsA() ? new Box(a, before, extended(a, b), cellsInNumber, rule) : null, spares);
    }

    private boolean extendsA() {
        return edge != null && edge != Edge.ZERO;
    }
}
