package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.passes.RealPasses;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Variant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The Walsh transform: of short runs first, and then down ever wider columns (Fino and Algazi, 1976). Integers get no scale
 * here.
 */
record WalshLoops(ProgramBuilder builder, int n, Constant scale) {
    List<Statement> transform(Place data, Variant order, boolean inverse) {
        if (order == Variant.GRAY) {
            return inverse ? inverseGray(data) : Statement.transposed(inverseGray(data));
        }
        if (order == Variant.NATURAL) {
            return natural(data, data);
        }
        Place natural = builder.scratch(n);
        Loop bin = ProgramBuilder.loop("k", n);
        String rows = builder.offsets(
                "rows",
                List.of(bin),
                bin.variable(),
                "Integer.reverse(" + (order == Variant.DYADIC ? "k" : "k ^ k / 2") + ") >>> "
                        + (Integer.numberOfLeadingZeros(n) + 1));
        return ProgramBuilder.inTurn(
                natural(data, natural),
                List.of(PassCall.moving(
                        "reorder",
                        List.of(bin),
                        List.of(natural.cell(rows, bin.variable(), 0)),
                        List.of(data.cell(bin.variable())))));
    }

    private List<Statement> natural(Place from, Place to) {
        Radices radices = Radices.forWalsh(n);
        return radices.depthFirst(builder, 0, 1, (level, start, blocks) -> {
            if (level > 0) {
                Size size = Size.of(radices.at(level), radices.length(level - 1));
                return List.of(builder.call(RealPasses.WALSH_COLUMNS, size, false, to.plus(start), 0, blocks));
            }
            Function<Place, PassCall> runs = data ->
                    builder.call(RealPasses.WALSH_RUNS, Size.of(radices.at(0)), false, data.plus(start), blocks);
            return List.of(runs.apply(from).writing(runs.apply(to).targets()).weighted(cell -> scale));
        });
    }

    /** The Gray transform pairs cells that lie mirrored, so every other row of a block runs backwards. */
    private List<Statement> inverseGray(Place data) {
        Radices radices = Radices.forWalsh(n);
        return radices.depthFirst(builder, 0, 1, (level, start, blocks) -> {
            int radix = radices.at(level);
            int count = radices.length(level) / radix;
            Loop block = ProgramBuilder.loop("block", blocks);
            Loop column = ProgramBuilder.loop("k", count);
            Place matrix = data.plus(start).plus(block.variable().times(radices.length(level)));
            List<Address> cells = IntStream.range(0, radix)
                    .mapToObj(row -> matrix.plus((long) row * count)
                            .cell(
                                    row % 2 == 0
                                            ? column.variable()
                                            : Polynomial.of(count - 1L).minus(column.variable())))
                    .toList();
            Graph step = builder.step("dev.metagen.templates.walsh.Gray.inverse(x);", radix);
            return List.of(new PassCall(
                            "unfold" + Size.of(radix, count), List.of(block, column), step, cells, List.of(), cells)
                    .weighted(cell -> level == 0 ? scale : Constant.ONE));
        });
    }
}
