package dev.metagen.spec.passes;

import static dev.metagen.spec.pass.Pass.Inverse.CONJUGATE;

import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.Stage;
import dev.metagen.spec.pass.Step;
import java.util.List;

/** The passes of a mixed-radix FFT of one line of complex numbers. */
public final class FftPasses {
    /**
     * The first pass. For each column i of the row-major radix x count matrix at {@code src}, it writes the column's DFT to consecutive
     * cells from {@code dst[dstOffset + starts[first + i]]} on.
     */
    public static final Pass LEAF = Family.of(
                    "FftLeaf", "A src, int srcOffset, A dst, int dstOffset, int[] starts, int first, int count")
            .pass(
                    "FftLeaf",
                    CONJUGATE,
                    Bundle.of("2..13,15,16,8x512,16x8,16x16,16x32,16x64,16x128,16x256"),
                    FftPasses::scatteringLeaf);

    /** As {@link #LEAF}, but it first multiplies each cell by the same cell of a window. Its sizes are those of the usual frames of audio. */
    static final Pass WINDOWED_LEAF = Family.of(
                    "FftWindowedLeaf",
                    "A src, int srcOffset, A window, A dst, int dstOffset, int[] starts, int first, int count")
            .pass(
                    "FftWindowedLeaf",
                    Pass.Inverse.NONE,
                    Bundle.of("8,16,16x16,16x32,16x64,16x128"),
                    shape -> scatteringLeaf(shape)
                            .after(Steps.WINDOW, Operand.of("window", "2*i", 2).inRows(shape.radix(), "2*count")));

    private static final int SCALE_CELLS = 16;

    /** Nearly every plan has a pass of one of these, and the jar has no room for the others. */
    private static final String SCALED_RADICES = "2..5,8,10,16";

    private static final Family COMBINES = Family.of(
                    "FftCombine", "A src, int srcOffset, A dst, int dstOffset, A twiddles, int count, int blocks")
            .withConstant("SCALE_CELLS", SCALE_CELLS);

    /**
     * A later pass. In each of {@code blocks} consecutive radix x count matrices, it multiplies rows 1 and up by twiddles, and replaces
     * each column by its DFT. For each vector of columns, the table holds the twiddles of row 1, then those of row 2, and so on.
     */
    public static final Pass COMBINE = COMBINES.pass(
                    "FftCombine",
                    CONJUGATE,
                    Bundle.of("2..13,15,16,4x128,4x512,4x1024,8x16,8x128,8x256,16x16"),
                    shape -> combine(shape, Steps.TWIDDLE))
            .allowingInPlace();

    /** As {@link #COMBINE}, with a table twice as long, for processors that shuffle slowly. Radix 15 would have to be cut in two. */
    static final Pass SPREAD_COMBINE = COMBINES.pass(
                    "FftSpreadCombine",
                    CONJUGATE,
                    Bundle.of("2..13,16,4x128,4x512,8x8,8x16,8x64,8x128,16x16").atWidths(PassShape.SLOW_SHUFFLE_BITS),
                    shape -> combine(shape, Steps.SPREAD_TWIDDLE))
            .allowingInPlace();

    /** A whole FFT in vector registers: a leaf of radix x count, and then a combine of count x radix. */
    static final Pass WHOLE = new Pass(
            "FftWhole",
            Family.of("FftWhole", "A src, int srcOffset, A dst, int dstOffset, A twiddles"),
            CONJUGATE,
            true,
            Bundle.of("4x4,8x4,8x8").atWidths(128, 256, 512),
            FftPasses::whole);

    static final List<Pass> ALL = List.of(
            LEAF,
            WINDOWED_LEAF,
            COMBINE,
            SPREAD_COMBINE,
            WHOLE,
            COMBINE.fused("FftScaledCombine", FftPasses::scaled)
                    .inSizes(SCALED_RADICES + ",4x128,8x16,8x128,8x256,16x16"),
            SPREAD_COMBINE
                    .fused("FftScaledSpreadCombine", FftPasses::scaled)
                    .inSizes(SCALED_RADICES + ",4x128,4x512,8x8,8x16,8x64,8x128,16x16"),
            WHOLE.fused("FftScaledWhole", FftPasses::scaled));

    private FftPasses() {}

    /**
     * Fuses a norm's factor into a pass that begins with twiddles. The caller multiplies the twiddles by the factor, which then costs
     * nothing, and only row 0 is left to multiply. The table begins with copies of the factor, which fill the widest vector. Such a table
     * serves one direction, so for the inverse the caller also conjugates it.
     */
    static Nest scaled(Nest nest) {
        Stage twiddles = nest.stages().get(0);
        return nest.withStages(nest.stages().subList(1, nest.stages().size()))
                .after(twiddles.step().alwaysForward(), twiddles.table().get(0).plus(SCALE_CELLS))
                .after(
                        Steps.SCALE_FIRST,
                        Operand.of("twiddles", "0", nest.group()).inInterleavedRows(1));
    }

    private static Nest scatteringLeaf(PassShape shape) {
        return leaf(shape, Loop.over("i", "count").backingUp())
                .store(Operand.of("dst", "dstOffset", 2 * shape.radix()).movedBy("starts", "first + i"));
    }

    private static Nest leaf(PassShape shape, Loop columns) {
        return Nest.of(shape, Nest.Packing.COMPLEX, columns)
                .load(Operand.of("src", "srcOffset + 2*i", 2).inRows(shape.radix(), "2*count"))
                .then(Steps.DFT);
    }

    private static Nest combine(PassShape shape, Step twiddle) {
        int tableRows = (shape.radix() - 1) * twiddle.twiddle().size() / 2;
        return Nest.of(
                        shape,
                        Nest.Packing.COMPLEX,
                        Loop.over("block", "blocks"),
                        Loop.over("k", "2*count").by(2))
                .load(Operand.of("src", "srcOffset + 2*radix*count*block + k", 2)
                        .inRows(shape.radix(), "2*count"))
                .then(twiddle, Operand.of("twiddles", tableRows + "*k", 2).inInterleavedRows(tableRows))
                .then(Steps.DFT)
                .store(Operand.of("dst", "dstOffset + 2*radix*count*block + k", 2)
                        .inRows(shape.radix(), "2*count"));
    }

    /** The array {@code held} is no parameter, so it lives in registers. */
    private static List<Nest> whole(PassShape shape) {
        PassShape second =
                new PassShape(/* radix= */ shape.count(), /* count= */ shape.radix(), shape.bits(), shape.cells());
        return List.of(
                leaf(shape, Loop.over("i", "count")).store(Operand.of("held", "2*radix*i", 2 * shape.radix())),
                Nest.of(second, Nest.Packing.COMPLEX, Loop.over("k", "2*count").by(2))
                        .load(Operand.of("held", "k", 2).inRows(second.radix(), "2*count"))
                        .withStages(combine(second, shape.sparesShuffles() ? Steps.SPREAD_TWIDDLE : Steps.TWIDDLE)
                                .stages())
                        .store(Operand.of("dst", "dstOffset + k", 2).inRows(second.radix(), "2*count")));
    }
}
