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
import dev.metagen.spec.transform.DataType;
import java.util.List;
import java.util.stream.Stream;

/** Passes over a strip, which is some neighbouring columns of a matrix. Each lane of a vector has a column of its own. */
final class StripPasses {
    private static final Family FFTS = Family.of(
            "Strip",
            "A src, int srcOffset, int srcPitch, A dst, int dstOffset, int dstPitch, A twiddles, int twiddlesOffset, int count");

    private static final Bundle RADICES = Bundle.of("2..8");

    /** Replaces radix rows of {@code count} complex columns by their DFTs. */
    private static final Pass LEAF = FFTS.pass(
                    "StripLeaf", CONJUGATE, RADICES, shape -> columns(shape).then(Steps.DFT))
            .allowingInPlace();

    /** As {@link #LEAF}, but first multiplies rows 1 and up by a twiddle each. The table repeats each twiddle for every lane. */
    private static final Pass COMBINE = FFTS.pass(
                    "StripCombine",
                    CONJUGATE,
                    RADICES,
                    shape -> columns(shape)
                            .then(
                                    Steps.SPREAD_TWIDDLE,
                                    Operand.of("twiddles", "twiddlesOffset", 2)
                                            .inInterleavedRows(2 * (shape.radix() - 1)))
                            .then(Steps.DFT))
            .allowingInPlace();

    /**
     * From the complex rows j and m - j to the real rows j, 2m - j, m - j and m + j of the columns' cosine transforms. The table repeats
     * each factor for every lane.
     */
    private static final Pass DCT_UNTANGLE = Family.of(
                    "DctStripUntangle",
                    "A src, int lowOffset, int highOffset, A dst, int firstOffset, int lastOffset, int belowOffset, int aboveOffset, A twiddles, int twiddlesOffset, int count")
            .pass(
                    "DctStripUntangle",
                    TRANSPOSE,
                    Bundle.of(""),
                    shape -> Nest.of(shape, Nest.Packing.CELLS, Loop.over("k", "count"))
                            .load(Operand.of("src", "lowOffset + 2*k", 2), Operand.of("src", "highOffset + 2*k", 2))
                            .then(
                                    Steps.UNTANGLE_COSINE,
                                    Operand.of("twiddles", "twiddlesOffset", 1).inInterleavedRows(3))
                            .store(Stream.of("first", "last", "below", "above")
                                    .map(row -> Operand.of("dst", row + "Offset + k", 1))
                                    .toArray(Operand[]::new)));

    private static final Family GATHERS =
            Family.of("Gather", "A matrix, int offset, int pitch, A lines, int linesOffset, int[] starts, int count");

    static final List<Pass> ALL = List.of(
            LEAF,
            COMBINE,
            DCT_UNTANGLE,
            GATHERS.pass(
                    "RealGather",
                    TRANSPOSE,
                    Bundle.of("8").forTypes(DataType.DOUBLE, DataType.FLOAT, DataType.INT, DataType.LONG),
                    shape -> gather(shape, Nest.Packing.CELLS, 1)),
            GATHERS.pass("ComplexGather", TRANSPOSE, Bundle.of("8"), shape -> gather(shape, Nest.Packing.COMPLEX, 2)));

    private StripPasses() {}

    private static Nest columns(PassShape shape) {
        return Nest.of(shape, Nest.Packing.COMPLEX, Loop.over("k", "2*count").by(2))
                .load(Operand.of("src", "srcOffset + k", 2).inRows(shape.radix(), "srcPitch"))
                .store(Operand.of("dst", "dstOffset + k", 2).inRows(shape.radix(), "dstPitch"));
    }

    /** Transposes radix rows: column i goes to consecutive cells from {@code lines[linesOffset + starts[i]]} on. */
    private static Nest gather(PassShape shape, Nest.Packing packing, int cellsInNumber) {
        return Nest.of(shape, packing, Loop.over("i", "count").backingUp())
                .load(Operand.of("matrix", "offset + " + cellsInNumber + "*i", cellsInNumber)
                        .inRows(shape.radix(), "pitch"))
                .store(Operand.of("lines", "linesOffset", cellsInNumber * shape.radix())
                        .movedBy("starts", "i"));
    }
}
