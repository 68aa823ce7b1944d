package dev.metagen.spec.passes;

import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.transform.DataType;
import java.util.List;

/** Passes over real numbers: those of the Walsh and slant transforms, and of direct convolution. */
public final class RealPasses {
    private static final DataType[] SUMMED = {DataType.DOUBLE, DataType.FLOAT, DataType.INT, DataType.LONG};

    /** Replaces each of {@code blocks} consecutive runs of radix vectors by its Walsh transform. */
    public static final Pass WALSH_RUNS = Family.of("WalshRuns", "A data, int offset, int blocks")
            .pass("WalshRuns", Pass.Inverse.NONE, Bundle.of("2,4,8,16").forTypes(SUMMED), shape -> {
                int cells = shape.radix() * shape.cells();
                Operand run = Operand.of("data", "offset + " + cells + "*block", cells);
                return Nest.of(shape, Nest.Packing.WITHIN_ITEM, Loop.over("block", "blocks"))
                        .load(run)
                        .then(Steps.WALSH)
                        .store(run);
            });

    /** In each of {@code blocks} consecutive radix x count matrices, replaces each column by its Walsh transform. */
    public static final Pass WALSH_COLUMNS = Family.of("WalshColumns", "A data, int offset, int count, int blocks")
            .pass(
                    "WalshColumns",
                    Pass.Inverse.NONE,
                    Bundle.of("2,4,8").forTypes(SUMMED),
                    shape -> columnsOfBlocks(shape).then(Steps.WALSH));

    /** In each of {@code blocks} blocks of 4 count cells, rotates the cells count and 2 count. They lie too far apart for vectors. */
    private static final Pass SLANT_ROTATION = Family.of(
                    "SlantRotation", "A data, int offset, int count, int blocks, A angles, int anglesOffset")
            .pass("SlantRotation", Pass.Inverse.CONJUGATE, Bundle.of("").atWidths(0), shape -> {
                Operand pair =
                        Operand.of("data", "offset + count + 4*count*block", 1).inRows(2, "count");
                return Nest.of(shape, Nest.Packing.CELLS, Loop.over("block", "blocks"))
                        .load(pair)
                        .then(Steps.TWIDDLE, Operand.of("angles", "anglesOffset", 2))
                        .store(pair);
            });

    /** Adds to sum k the products of radix taps with the samples from k on. The table repeats each tap for every lane. */
    private static final Pass FIR = Family.of(
                    "Fir", "A src, int srcOffset, A sums, int sumsOffset, A taps, int tapsOffset, int items")
            .pass("Fir", Pass.Inverse.NONE, Bundle.of("1..8"), shape -> {
                Operand sum = Operand.of("sums", "sumsOffset + k", 1);
                return Nest.of(shape, Nest.Packing.CELLS, Loop.over("k", "items"))
                        .load(sum, Operand.of("src", "srcOffset + k", 1).inRows(shape.radix(), "1"))
                        .then(
                                Steps.ACCUMULATE,
                                Operand.of("taps", "tapsOffset", 1).inInterleavedRows(shape.radix()))
                        .store(sum);
            });

    static final List<Pass> ALL = List.of(WALSH_RUNS, WALSH_COLUMNS, SLANT_ROTATION, FIR);

    private RealPasses() {}

    /** Loops in place over each column of {@code blocks} consecutive radix x count matrices. */
    static Nest columnsOfBlocks(PassShape shape) {
        Operand column = Operand.of("data", "offset + radix*count*block + k", 1).inRows(shape.radix(), "count");
        return Nest.of(shape, Nest.Packing.CELLS, Loop.over("block", "blocks"), Loop.over("k", "count"))
                .load(column)
                .store(column);
    }
}
