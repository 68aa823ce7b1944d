package dev.metagen.spec.passes;

import static dev.metagen.spec.pass.Pass.Inverse.CONJUGATE;
import static dev.metagen.spec.pass.Pass.Inverse.TRANSPOSE;

import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassShape;
import java.util.List;

/**
 * Passes that walk along their arrays, with a few cells of each in every item. There are {@code total} items, and a
 * call does {@code items} of them, from number {@code first} on. The array {@code other} is a table, or a second source
 * or target.
 */
public final class ElementwisePasses {
    private static final Family FAMILY = Family.of(
            "Elementwise",
            "A src, int srcOffset, A dst, int dstOffset, A other, int otherOffset, int length, int total, int first, int items");

    private static final Bundle BUNDLE = Bundle.of("");

    /** Multiplies complex numbers by those of a table. The inverse multiplies by their conjugates. */
    public static final Pass MULTIPLY = FAMILY.pass(
                    "Multiply",
                    CONJUGATE,
                    BUNDLE,
                    shape -> walk(shape)
                            .load(run("src", "0", 2))
                            .then(Steps.TWIDDLE, run("other", "0", 2))
                            .store(run("dst", "0", 2)))
            .allowingInPlace();

    /** Multiplies complex numbers by two twiddles each, whose tables lie {@code length} cells apart. */
    static final Pass TWIST = FAMILY.pass(
            "Twist",
            CONJUGATE,
            BUNDLE,
            shape -> walk(shape)
                    .load(run("src", "0", 2))
                    .then(Steps.TWIDDLE, run("other", "0", 1).inRows(2, "total"))
                    .then(Steps.TWIDDLE, run("other", "length", 1).inRows(2, "total"))
                    .store(run("dst", "0", 2)));

    /** Interleaves {@code src} and {@code other}. */
    public static final Pass ZIP = FAMILY.pass(
            "Zip",
            TRANSPOSE,
            BUNDLE,
            shape -> walk(shape).load(run("src", "0", 1), run("other", "0", 1)).store(run("dst", "0", 2)));

    /** One level of the Haar transform. The sums of neighbours go to {@code dst}, and their differences to {@code other}. */
    static final Pass HAAR_SPLIT = FAMILY.pass(
            "HaarSplit",
            TRANSPOSE,
            BUNDLE,
            shape -> walk(shape)
                    .load(run("src", "0", 2))
                    .then(Steps.HAAR)
                    .store(run("dst", "0", 1), run("other", "0", 1)));

    /** Of {@code length} samples, writes the even ones from the front, and the odd ones from the back. */
    public static final Pass DCT_SHUFFLE = FAMILY.pass(
            "DctShuffle",
            TRANSPOSE,
            BUNDLE,
            shape -> walk(shape).load(run("src", "0", 2)).store(run("dst", "0", 1), run("dst", "length - 1", -1)));

    /** From the FFT of 2m real samples, read as m complex ones, to bins 1 to m - 1 of their own spectrum. Here m is {@code length}. */
    public static final Pass REAL_UNTANGLE = FAMILY.pass(
                    "RealUntangle", CONJUGATE, BUNDLE, shape -> untangle(shape).store(mirroredBins("dst")))
            .allowingInPlace();

    /** As {@link #REAL_UNTANGLE}, with a table twice as long, for processors that shuffle slowly. */
    static final Pass REAL_SPREAD_UNTANGLE = FAMILY.pass(
                    "RealSpreadUntangle",
                    CONJUGATE,
                    BUNDLE.atWidths(PassShape.SLOW_SHUFFLE_BITS),
                    shape -> Nest.of(shape, Nest.Packing.COMPLEX, Loop.over("k", "items"))
                            .load(mirroredBins("src"))
                            .then(Steps.SPREAD_UNTANGLE, run("other", "0", 2).inRows(2, "2*total"))
                            .store(mirroredBins("dst")))
            .allowingInPlace();

    /** As {@link #REAL_UNTANGLE}, but to the bins of the Hartley transform. */
    public static final Pass HARTLEY_UNTANGLE = FAMILY.pass(
            "HartleyUntangle",
            TRANSPOSE,
            BUNDLE,
            shape -> untangle(shape).then(Steps.TO_HARTLEY).store(fourRealBins()));

    /** As {@link #REAL_UNTANGLE}, but to the bins of the cosine transform, if the samples went through {@link #DCT_SHUFFLE}. */
    public static final Pass DCT_UNTANGLE = FAMILY.pass(
            "DctUntangle",
            TRANSPOSE,
            BUNDLE,
            shape -> walk(shape)
                    .load(mirroredBins("src"))
                    .then(Steps.UNTANGLE_COSINE, table(shape, 3))
                    .store(fourRealBins()));

    static final List<Pass> ALL = List.of(
            MULTIPLY,
            TWIST,
            ZIP,
            HAAR_SPLIT,
            DCT_SHUFFLE,
            REAL_UNTANGLE,
            REAL_SPREAD_UNTANGLE,
            HARTLEY_UNTANGLE,
            DCT_UNTANGLE);

    private ElementwisePasses() {}

    static Nest walk(PassShape shape) {
        return Nest.of(shape, Nest.Packing.CELLS, Loop.over("k", "items"));
    }

    /** Item j has the cells from {@code start + j * stride} on, as many as the stride's magnitude. A negative stride walks backwards. */
    static Operand run(String array, String start, int stride) {
        return Operand.of(
                array, array + "Offset + " + start + " + " + stride + "*first + " + stride + "*k", Math.abs(stride));
    }

    static Nest untangle(PassShape shape) {
        return walk(shape).load(mirroredBins("src")).then(Steps.UNTANGLE, table(shape, 2));
    }

    /** Vectors want a run for each factor. Scalar code keeps an item's factors together, since it has too few registers for more runs. */
    private static Operand table(PassShape shape, int factors) {
        return shape.bits() == 0
                ? run("other", "0", factors)
                : run("other", "0", 1).inRows(factors, "total");
    }

    /** The complex bins j and m - j, from j = 1 on. */
    private static Operand[] mirroredBins(String array) {
        return new Operand[] {run(array, "2", 2), run(array, "2*length - 2", -2)};
    }

    /** The real bins j, 2m - j, m - j and m + j, from j = 1 on. */
    private static Operand[] fourRealBins() {
        return new Operand[] {
            run("dst", "1", 1),
            run("dst", "2*length - 1", -1),
            run("dst", "length - 1", -1),
            run("dst", "length + 1", 1)
        };
    }
}
