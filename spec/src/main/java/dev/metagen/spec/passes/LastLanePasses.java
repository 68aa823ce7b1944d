package dev.metagen.spec.passes;

import static dev.metagen.spec.pass.Pass.Inverse.TRANSPOSE;
import static dev.metagen.spec.passes.Lanes.bundle;
import static dev.metagen.spec.passes.Lanes.each;

import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.Step;
import java.util.List;

/**
 * The passes that finish the FFTs which the {@link LanePasses} have begun, and write their bins in order. A call does {@code count} blocks of
 * radix pairs of vectors. Tables say where each block is, where its first bin goes, and where that bin's mirror image goes.
 *
 * <p>The results of a butterfly lie {@code pitch} apart. Those beyond the middle of a real spectrum are written as their mirror images,
 * and so backwards.
 */
final class LastLanePasses {
    private static final Family FAMILY = Family.of(
            "LaneLast",
            "A src, int srcOffset, int[] sources, A dst, int dstOffset, int[] starts, int mirrorOffset, int[] mirrors, int pitch, A twiddles, int twiddlesOffset, int count");

    private static final Bundle RADICES = bundle("2..5,7,8");

    static final List<Pass> ALL = List.of(
            FAMILY.pass("LaneComplexLast", TRANSPOSE, RADICES, shape -> toComplexBins(shape, shape.radix())),
            FAMILY.pass("LaneRealLast", TRANSPOSE, RADICES, shape -> toComplexBins(shape, (shape.radix() + 1) / 2)),
            // For the blocks in which the middle result of an odd radix already lies beyond the middle.
            FAMILY.pass(
                    "LaneUpperRealLast", TRANSPOSE, bundle("3,5,7"), shape -> toComplexBins(shape, shape.radix() / 2)),
            FAMILY.pass(
                    "LaneHartleyLast",
                    TRANSPOSE,
                    RADICES,
                    shape -> toRealBins(shape, Steps.TWIDDLE, shape.radix() - 1).then(Steps.TO_HARTLEY)),
            FAMILY.pass(
                    "LaneCosineLast",
                    TRANSPOSE,
                    RADICES,
                    shape -> toRealBins(shape, Steps.DOUBLED_TWIDDLE, shape.radix())
                            .then(Steps.QUARTER_SHIFT)
                            .then(Steps.conjugateFrom(0))));

    private LastLanePasses() {}

    /**
     * The table of such a pass begins with a norm's factor, by which the caller has also multiplied the twiddles.
     *
     * @param direct how many results are stored as they are
     */
    private static Nest toComplexBins(PassShape shape, int direct) {
        Lanes lanes = Lanes.zipped(shape);
        return butterfly(lanes, Steps.TWIDDLE, shape.radix() - 1)
                .after(Steps.SCALE_FIRST, Operand.of("twiddles", "0", 1))
                .then(Steps.conjugateFrom(direct))
                .store(each(shape.radix(), result -> bin(lanes, result, result >= direct, 2)));
    }

    /** Each result gives two real bins, one forwards and one backwards. */
    private static Nest toRealBins(PassShape shape, Step twiddle, int twiddles) {
        Lanes lanes = Lanes.natural(shape);
        return butterfly(lanes, twiddle, twiddles)
                .store(each(2 * shape.radix(), cell -> bin(lanes, cell / 2, cell % 2 == 1, 1)));
    }

    private static Nest butterfly(Lanes lanes, Step twiddle, int twiddles) {
        return lanes.nest(Loop.over("i", "count"))
                .load(lanes.numbers("src", "srcOffset", lanes.radix()).movedBy("sources", "i"))
                .then(twiddle, lanes.table("twiddles", "i", twiddles))
                .then(Steps.DFT);
    }

    private static Operand bin(Lanes lanes, int result, boolean mirrored, int cells) {
        return mirrored
                ? Operand.of("dst", "mirrorOffset + " + -result + "*pitch" + lanes.item(-cells), cells)
                        .movedBy("mirrors", "i")
                : Operand.of("dst", "dstOffset + " + result + "*pitch" + lanes.item(cells), cells)
                        .movedBy("starts", "i");
    }
}
