package dev.metagen;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.planner.ConvolutionPlanner;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What tells one {@link Convolution} from another. As a record, it would link its methods before the first result. */
final class ConvolutionForm {
    // The kinds. An enum would be one more class to load.
    static final int LINEAR = 0;
    static final int WEIGHTED = 1;
    static final int DYADIC = 2;
    static final int CORRELATION = 3;

    /** The workspace of a whole transform, at five times the result, must fit one array. */
    private static final int MAX_SHAPED_RESULT = 1 << 28;

    final int aLength;
    final int bLength;
    private final int kind;
    private final double weight;
    /** Those of a and b, or none. */
    private final List<Shape> shapes;

    private final boolean direct;
    private final boolean keepsB;

    ConvolutionForm(int kind, int aLength, int bLength, double weight) {
        this(kind, aLength, bLength, weight, List.of(), false, false);
    }

    private ConvolutionForm(
            int kind, int aLength, int bLength, double weight, List<Shape> shapes, boolean direct, boolean keepsB) {
        this.kind = kind;
        this.aLength = aLength;
        this.bLength = bLength;
        this.weight = weight;
        this.shapes = shapes;
        this.direct = direct;
        this.keepsB = keepsB;
    }

    static ConvolutionForm of(Shape a, Shape b) {
        if (a.lengths.length != b.lengths.length) {
            throw new IllegalArgumentException("The shapes must have the same rank, but " + a + " has "
                    + a.lengths.length + " axes and " + b + " has " + b.lengths.length + ". Add axes of length 1");
        }
        for (int axis = 0; axis < a.lengths.length; axis++) {
            if (Math.min(a.lengths[axis], b.lengths[axis]) > 1 && !(a.transforms(axis) && b.transforms(axis))) {
                throw new IllegalArgumentException(
                        "Axis " + axis + " is left out of the convolution of " + a + " and " + b
                                + ", so one of them must have the length 1 there. For pairs of signals, call a plan for each pair");
            }
        }
        if (resultLength(a, b) > MAX_SHAPED_RESULT) {
            throw new IllegalArgumentException("The convolution of " + a + " and " + b + " has "
                    + String.format(Locale.ROOT, "%.0f", resultLength(a, b)) + " cells, but may have at most "
                    + MAX_SHAPED_RESULT + ". Convolve it in parts");
        }
        return new ConvolutionForm(LINEAR, a.size(), b.size(), 0, List.of(a, b), false, false);
    }

    private static double resultLength(Shape a, Shape b) {
        double cells = 1;
        for (int axis = 0; axis < a.lengths.length; axis++) {
            cells *= a.lengths[axis] - 1.0 + b.lengths[axis];
        }
        return cells;
    }

    int resultLength() {
        if (!shapes.isEmpty()) {
            return (int) resultLength(shapes.get(0), shapes.get(1));
        }
        return kind == WEIGHTED || kind == DYADIC ? aLength : aLength + bLength - 1;
    }

    ConvolutionForm direct() {
        return new ConvolutionForm(kind, aLength, bLength, weight, shapes, true, keepsB);
    }

    ConvolutionForm keepingB() {
        return new ConvolutionForm(kind, aLength, bLength, weight, shapes, direct, true);
    }

    /** @param b the operand that is kept */
    Object serialForm(double @Nullable [] b) {
        Object first = shapes.isEmpty() ? (Object) aLength : shapes.get(0);
        Object second = kind == WEIGHTED ? (Object) weight : shapes.isEmpty() ? (Object) bLength : shapes.get(1);
        String factory = List.of("linear", "weighted", "dyadic", "correlation").get(kind);
        Object form = SerialForm.of("Convolution." + factory, first, second);
        form = direct ? SerialForm.of("Convolution.direct", form) : form;
        return b == null ? form : SerialForm.of("Convolution.with", form, b);
    }

    <A> Convolver<A> plan(Simd<A> simd) {
        ConvolutionPlanner<A> planner = new ConvolutionPlanner<>(simd, direct, keepsB);
        return switch (kind) {
            case WEIGHTED -> planner.cyclic(aLength, weight);
            case DYADIC -> planner.dyadic(aLength);
            case CORRELATION -> planner.correlation(aLength, bLength);
            default ->
                shapes.isEmpty()
                        ? planner.linear(aLength, bLength)
                        : planner.linear(shapes.get(0).lengths, shapes.get(1).lengths);
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConvolutionForm form
                && kind == form.kind
                && aLength == form.aLength
                && bLength == form.bLength
                && Double.compare(weight, form.weight) == 0
                && shapes.equals(form.shapes)
                && direct == form.direct
                && keepsB == form.keepsB;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, aLength, bLength, weight, shapes, direct, keepsB);
    }
}
