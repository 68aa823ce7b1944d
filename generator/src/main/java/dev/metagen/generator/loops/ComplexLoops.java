package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Constant;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.passes.FftPasses;
import dev.metagen.spec.passes.TilePasses;
import dev.metagen.spec.transform.Size;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An interleaved complex transform: by a leaf and combining passes (Cooley and Tukey, 1965), or in {@link TileLoops tiles}. */
record ComplexLoops(ProgramBuilder builder, int n, boolean inverse, Constant scale) {
    private static final int MIN_TILED = 2 * TilePasses.NARROWEST * TilePasses.NARROWEST;

    /** Whether it needs spare cells even out of place. */
    static boolean isTiled(int n) {
        return n >= MIN_TILED && Integer.bitCount(n) == 1;
    }

    List<Statement> transform(Place from, Place to) {
        return transform(from, to, () -> builder.scratch(2 * n));
    }

    /** @param spare gives as many cells again, if they are needed */
    List<Statement> transform(Place from, Place to, Supplier<Place> spare) {
        if (isTiled(n)) {
            return new TileLoops(builder, n, inverse).transform(from, to, spare.get(), scale);
        }
        Radices radices = Radices.forFft(n);
        int leaf = radices.at(0);
        if (radices.top() == 0) {
            return List.of(leaf(from, to, "", n)
                    .writing(IntStream.range(0, 2 * n).mapToObj(to::cell).toList()));
        }
        // The leaf cannot work in place.
        Place middle = from.equals(to) ? spare.get() : to;
        return ProgramBuilder.inTurn(
                List.of(leaf(from, middle, radices.starts(builder, 2), leaf)),
                radices.depthFirst(
                        builder,
                        1,
                        2,
                        (level, start, blocks) -> List.of(combine(
                                middle.plus(start),
                                (level == radices.top() ? to : middle).plus(start),
                                radices.at(level),
                                radices.length(level - 1),
                                blocks))));
    }

    /** The leaf applies the scale, since some of its products are by constants anyway. */
    private PassCall leaf(Place from, Place to, String starts, int radix) {
        return builder.call(FftPasses.LEAF, Size.of(radix, n / radix), inverse, from, to, starts, 0, 0)
                .weighted(cell -> scale);
    }

    private PassCall combine(Place from, Place to, int radix, int count, int blocks) {
        Size size = Size.of(radix, count);
        PassCall call = builder.call(FftPasses.COMBINE, size, inverse, from, to, "twiddles" + size, 0, blocks);
        // The inner loop counts cells, two to a column.
        Polynomial cell = call.loops().get(1).variable();
        return builder.withTable(call, ProgramBuilder.twiddles(FftPasses.COMBINE, size, cell, 2 * size.points()));
    }
}
