package dev.metagen;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.forms.ComplexConvolver;
import dev.metagen.internal.forms.Correlator;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.Lengths;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.WorkspacePool;
import dev.metagen.internal.planner.ConvolutionPlanner;
import java.util.Arrays;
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

    // The options, which are bits.
    static final int DIRECT = 1;
    static final int KEEPS_B = 2;
    static final int COMPLEX = 4;

    final int aLength;
    final int bLength;
    private final int kind;
    private final double weight;
    /** Those of a and b, or none. */
    private final Shape[] shapes;

    private final int options;

    /** Null if the whole result is wanted. */
    private final @Nullable ConvolutionMode mode;

    /** For Kryo. */
    ConvolutionForm() {
        this(LINEAR, 1, 1, 0);
    }

    ConvolutionForm(int kind, int aLength, int bLength, double weight) {
        this(kind, aLength, bLength, weight, new Shape[0], 0, null);
    }

    private ConvolutionForm(
            int kind,
            int aLength,
            int bLength,
            double weight,
            Shape[] shapes,
            int options,
            @Nullable ConvolutionMode mode) {
        this.kind = kind;
        this.aLength = aLength;
        this.bLength = bLength;
        this.weight = weight;
        this.shapes = shapes;
        this.options = options;
        this.mode = mode;
        requireRoom(extendedA(), lengths(1));
    }

    static ConvolutionForm of(int kind, Shape a, Shape b) {
        if (a.rank() != b.rank()) {
            throw new IllegalArgumentException("The shapes must have the same rank, but " + a + " has " + a.rank()
                    + " axes and " + b + " has " + b.rank() + ". Add axes of length 1");
        }
        for (int axis = 0; axis < a.rank(); axis++) {
            boolean isSummed = a.length(axis) != 1 && b.length(axis) != 1;
            if (isSummed && !(a.transforms(axis) && b.transforms(axis))) {
                throw new IllegalArgumentException(
                        "Axis " + axis + " is left out of the convolution of " + a + " and " + b
                                + ", so one of them must have the length 1 there. For pairs of signals, call a plan for each pair");
            }
            if (isSummed && Math.min(a.length(axis), b.length(axis)) == 0) {
                throw new IllegalArgumentException("Axis " + axis + " of " + a + " and " + b
                        + " is convolved, so neither may have the length 0 there");
            }
        }
        return new ConvolutionForm(kind, a.size(), b.size(), 0, new Shape[] {a, b}, 0, null);
    }

    /** A long line goes through blocks. Other shapes may need one whole transform, which sets a lower limit. */
    private void requireRoom(int[] a, int[] b) {
        double cells = cellsInNumber();
        for (int axis = 0; axis < a.length; axis++) {
            cells *= a[axis] - 1.0 + b[axis];
        }
        int most = a.length == 1 ? Bounds.MAX_CELLS : ConvolutionPlanner.MAX_BLOCK;
        if (cells > most) {
            throw new IllegalArgumentException("The convolution of " + extent(0) + " and " + extent(1) + " needs "
                    + String.format(Locale.ROOT, "%.0f", cells) + " cells, but may have at most " + most
                    + ". Convolve it in parts");
        }
        if (a.length == 1 && Math.min(a[0], b[0]) > Bounds.MAX_SIZE) {
            throw new IllegalArgumentException(
                    "The filter may have at most " + Bounds.MAX_SIZE + " taps, but the operands have " + aLength
                            + " and " + bLength + ". FileTransforms.convolve takes longer ones");
        }
    }

    boolean has(int option) {
        return (options & option) != 0;
    }

    int cellsInNumber() {
        return has(COMPLEX) ? 2 : 1;
    }

    int aCells() {
        return aLength * cellsInNumber();
    }

    int bCells() {
        return bLength * cellsInNumber();
    }

    int resultLength() {
        if (kind == WEIGHTED || kind == DYADIC) {
            return aLength;
        }
        if (isEmpty()) {
            return 0;
        }
        return Lengths.product(
                mode == null ? Lengths.convolved(lengths(0), lengths(1)) : mode.result(lengths(0), lengths(1)));
    }

    ConvolutionForm with(int option) {
        return new ConvolutionForm(kind, aLength, bLength, weight, shapes, options | option, mode);
    }

    ConvolutionForm in(ConvolutionMode newMode) {
        if (kind == WEIGHTED || kind == DYADIC) {
            throw new IllegalStateException(
                    "Only a linear convolution or a correlation has the modes same and valid. This one already has as many outputs as a");
        }
        return new ConvolutionForm(kind, aLength, bLength, weight, shapes, options, newMode);
    }

    /** @param b the operand that is kept */
    Object serialForm(double @Nullable [] b) {
        String factory = List.of("linear", "weighted", "dyadic", "correlation").get(kind);
        Object form =
                SerialForm.of("Convolution." + factory, extent(0), kind == WEIGHTED ? (Object) weight : extent(1));
        form = mode == null ? form : mode.serialForm(form);
        form = has(COMPLEX) ? SerialForm.of("Convolution.complex", form) : form;
        form = has(DIRECT) ? SerialForm.of("Convolution.direct", form) : form;
        return b == null ? form : SerialForm.of("Convolution.with", form, b);
    }

    /** @param plan is charged for spare arrays */
    <A> Convolver<A> plan(Simd<A> simd, Object plan) {
        ConvolutionPlanner<A> planner = new ConvolutionPlanner<>(simd, has(DIRECT), has(KEEPS_B));
        if (kind == WEIGHTED || kind == DYADIC) {
            Convolver<A> real = kind == WEIGHTED ? planner.cyclic(aLength, weight) : planner.dyadic(aLength);
            return has(COMPLEX) ? new ComplexConvolver<>(simd, real, aLength, aLength, plan) : real;
        }
        if (isEmpty()) {
            // This engine is only ever described.
            return planner.linear(1, 1);
        }
        int[] a = extendedA();
        int[] b = lengths(1);
        Convolver<A> whole = has(COMPLEX) ? planner.complexLinear(a, b, plan) : planner.linear(a, b);
        if (kind == CORRELATION) {
            int cells = cellsInNumber() * Lengths.product(Lengths.convolved(a, b));
            whole = new Correlator<>(cells, whole.filterLength() == bCells(), has(COMPLEX), whole);
        }
        return mode == null
                ? whole
                : mode.crop(
                        whole,
                        lengths(0),
                        b,
                        cellsInNumber(),
                        kind == CORRELATION,
                        new WorkspacePool<>(simd.type(), plan));
    }

    private int[] extendedA() {
        return mode == null ? lengths(0) : mode.extended(lengths(0), lengths(1));
    }

    private boolean isEmpty() {
        return aLength == 0 || bLength == 0;
    }

    /** @param operand 0 for a, and 1 for b */
    private int[] lengths(int operand) {
        return shapes.length == 0 ? new int[] {operand == 0 ? aLength : bLength} : shapes[operand].lengths;
    }

    /** The shape or the length that an operand was given as. */
    private Object extent(int operand) {
        return shapes.length == 0 ? (Object) lengths(operand)[0] : shapes[operand];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConvolutionForm form
                && kind == form.kind
                && aLength == form.aLength
                && bLength == form.bLength
                && Double.compare(weight, form.weight) == 0
                && Arrays.equals(shapes, form.shapes)
                && options == form.options
                && mode == form.mode;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, aLength, bLength, weight, Arrays.hashCode(shapes), options, mode);
    }
}
