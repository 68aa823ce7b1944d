package dev.metagen.spec.passes;

import static dev.metagen.spec.pass.Pass.Inverse.TRANSPOSE;
import static dev.metagen.spec.passes.Lanes.bundle;
import static dev.metagen.spec.passes.Lanes.each;

import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassShape;
import java.util.List;
import java.util.stream.Stream;

/**
 * The passes of an FFT that has a short transform of its own in each lane, so that its butterflies need no shuffles. A transform is a first
 * pass, middle passes, one transposition, more middle passes, and one of the {@link LastLanePasses}. Its inverse is the transposed passes in
 * reverse order.
 */
final class LanePasses {
    /**
     * They take {@code count} vectors from each of the radix parts of the source. A table says where each begins, since the last vector of
     * a row may overlap the one before it. One flat loop also starts sooner than a nest, whose range checks the JIT repeats for each row.
     */
    private static final Family FIRSTS = Family.of(
            "LaneFirst",
            "A src, int srcOffset, int srcPart, int[] starts, A dst, int dstOffset, int restOffset, int dstPart, int count");

    /** From interleaved complex numbers. */
    private static final Pass COMPLEX_FIRST = FIRSTS.pass("LaneComplexFirst", TRANSPOSE, bundle("2..8"), shape -> {
        Lanes lanes = Lanes.zipped(shape);
        return first(lanes)
                .load(sample(lanes, 2, 0).inRows(shape.radix(), "srcPart"))
                .then(Steps.DFT)
                .store(blocks(lanes, shape.radix()));
    });

    /** From real numbers to one or two real parts, which are the rest, and to the complex blocks of half the spectrum. */
    private static final Pass REAL_FIRST =
            FIRSTS.pass("LaneRealFirst", TRANSPOSE, bundle("3..8,10,12,14,16"), shape -> {
                Lanes lanes = Lanes.natural(shape);
                Operand rest = Operand.of("dst", "restOffset" + lanes.vectors(1, "i") + lanes.lane(), 1)
                        .inRows(2 - shape.radix() % 2, "dstPart");
                return first(lanes)
                        .load(sample(lanes, 1, 0).inRows(shape.radix(), "srcPart"))
                        .then(Steps.REAL_DFT)
                        .store(Stream.concat(Stream.of(rest), Stream.of(blocks(lanes, (shape.radix() - 1) / 2)))
                                .toArray(Operand[]::new));
            });

    /** From twice radix parts of real numbers. The first half are taken as real parts, and the second as imaginary ones. */
    private static final Pass NEGACYCLIC_FIRST = FIRSTS.pass("LaneNegacyclicFirst", TRANSPOSE, bundle("4,8"), shape -> {
        Lanes lanes = Lanes.natural(shape);
        return first(lanes)
                .load(each(shape.radix(), part -> sample(lanes, 1, part).inRows(2, "radix*srcPart")))
                .then(Steps.QUARTER_SHIFT.alwaysInverse())
                .then(Steps.DFT)
                .store(blocks(lanes, shape.radix()));
    });

    /** In place, on consecutive blocks of radix parts of {@code count} cells. A count that is built in is one of pairs of vectors. */
    private static final Family MIDDLES = Family.of(
            "LaneMiddle",
            "A data, int offset, A twiddles, int twiddlesOffset, A factors, int factorsOffset, int count, int blocks");

    private static final Pass MIDDLE = MIDDLES.pass(
            "LaneMiddle",
            TRANSPOSE,
            bundle("2..8"),
            shape -> middle(shape, Lanes.natural(shape).table("twiddles", "block", shape.radix() - 1)));

    /** All lanes share their twiddles. That matters for the shortest parts, whose table is the longest. */
    private static final Pass SHARED_MIDDLE =
            MIDDLES.pass("LaneSharedMiddle", TRANSPOSE, bundle("4x1,4x2,8x1"), LanePasses::sharedMiddle);

    /** For real signals. All lanes share their twiddles, and the upper results are replaced by their mirror images. */
    private static final Pass REAL_MIDDLE = MIDDLES.pass(
            "LaneRealMiddle",
            TRANSPOSE,
            bundle("2..8,3x1,4x1,4x2,5x1,8x1"),
            shape -> sharedMiddle(shape).then(Steps.conjugateFrom((shape.radix() + 1) / 2)));

    /** The middle of a convolution: the last butterfly, the product with a spectrum, and the first inverse butterfly. */
    private static final Pass PRODUCT = MIDDLES.pass("LaneProduct", TRANSPOSE, bundle("2x1,4x1"), shape -> {
        Lanes lanes = Lanes.natural(shape);
        Operand twiddles = lanes.table("twiddles", "block", shape.radix() - 1);
        return middle(shape, twiddles)
                .then(Steps.TWIDDLE, lanes.table("factors", "block", shape.radix()))
                .then(Steps.DFT.alwaysInverse())
                .then(Steps.TWIDDLE.alwaysInverse(), twiddles);
    });

    /**
     * A chunk is a vector of neighbouring columns, and a strip is as many rows, which the table {@code rows} names. Each column of a chunk
     * becomes one pair of vectors, with a row of the strip in each lane.
     */
    private static final Family TRANSPOSITIONS = Family.of(
            "LaneTranspose",
            "A data, int srcOffset, int[] rows, int dstOffset, int[] places, int pitch, int chunks, int strips");

    /** Multiplies each column of some transposed strips by a twiddle of its own, which all rows share. */
    private static final Pass SHIFT = Family.of(
                    "LaneShift",
                    "A data, int offset, int pitch, A twiddles, int twiddlesOffset, int columns, int strips")
            .pass("LaneShift", TRANSPOSE, bundle(""), shape -> {
                Lanes lanes = Lanes.natural(shape);
                Operand numbers = lanes.numbers("data", "offset + pitch*strip" + lanes.vectors(2, "column"), 1);
                return lanes.nest(Loop.over("column", "columns"), Loop.over("strip", "strips"))
                        .load(numbers)
                        .then(Steps.TWIDDLE, Operand.of("twiddles", "twiddlesOffset + 2*column", 2))
                        .store(numbers);
            });

    static final List<Pass> ALL = Stream.of(
                    List.of(
                            COMPLEX_FIRST,
                            REAL_FIRST,
                            NEGACYCLIC_FIRST,
                            MIDDLE,
                            SHARED_MIDDLE,
                            REAL_MIDDLE,
                            PRODUCT,
                            SHIFT),
                    transpositions("Lane", false),
                    transpositions("LaneZipped", true))
            .flatMap(List::stream)
            .toList();

    private LanePasses() {}

    private static Nest first(Lanes lanes) {
        return lanes.nest(Loop.over("i", "count"));
    }

    private static Operand sample(Lanes lanes, int cells, int part) {
        return Operand.of("src", "srcOffset + " + part + "*srcPart" + lanes.item(cells), cells)
                .movedBy("starts", "i");
    }

    /** A complex block takes the room of two real parts. */
    private static Operand[] blocks(Lanes lanes, int count) {
        return each(
                count,
                block -> lanes.numbers("dst", "dstOffset + " + 2 * block + "*dstPart" + lanes.vectors(2, "i"), 1));
    }

    private static Nest middle(PassShape shape, Operand twiddles) {
        Lanes lanes = Lanes.natural(shape);
        Loop blocks = Loop.over("block", "blocks");
        boolean single = shape.count() == 1;
        String cells = shape.count() > 0 ? Integer.toString(2 * lanes.count() * shape.count()) : "count";
        String start = "offset + radix*" + cells + "*block" + (single ? "" : " + k");
        Operand[] parts = each(shape.radix(), part -> lanes.numbers("data", start + " + " + part + "*" + cells, 1));
        return (single
                        ? lanes.nest(blocks)
                        : lanes.nest(blocks, Loop.over("k", cells).by(2 * lanes.count())))
                .load(parts)
                .then(Steps.TWIDDLE, twiddles)
                .then(Steps.DFT)
                .store(parts);
    }

    private static Nest sharedMiddle(PassShape shape) {
        int cells = 2 * (shape.radix() - 1);
        return middle(shape, Operand.of("twiddles", "twiddlesOffset + " + cells + "*block", cells));
    }

    private static List<Pass> transpositions(String prefix, boolean zipped) {
        return List.of(
                TRANSPOSITIONS.pass(
                        prefix + "Transpose", TRANSPOSE, bundle(""), shape -> transposition(new Lanes(shape, zipped))),
                TRANSPOSITIONS.pass(
                        prefix + "TwoSourceTranspose",
                        TRANSPOSE,
                        bundle("").withTwoSources(),
                        shape -> transpositionByParts(new Lanes(shape, zipped))));
    }

    private static Nest transposition(Lanes lanes) {
        return lanes.nest(Loop.over("chunk", "chunks"), Loop.over("strip", "strips"))
                .load(each(
                        lanes.count(),
                        row -> inRow(lanes, lanes.numbers("data", "srcOffset" + lanes.vectors(2, "chunk"), 1), row)))
                .then(Steps.DEINTERLEAVE)
                .store(column(lanes, "", 2 * lanes.count()));
    }

    /** First the real parts and then the imaginary ones, which halves the length of the kernel. */
    private static Nest transpositionByParts(Lanes lanes) {
        String part = lanes.vectors(1, "part");
        return lanes.nest(Loop.over("chunk", "chunks"), Loop.over("part", "2"), Loop.over("strip", "strips"))
                .load(each(
                        lanes.count(),
                        row -> inRow(
                                lanes,
                                Operand.of("data", "srcOffset" + lanes.vectors(2, "chunk") + part + lanes.lane(), 1),
                                row)))
                .store(column(lanes, part, lanes.count()));
    }

    private static Operand inRow(Lanes lanes, Operand operand, int row) {
        return operand.movedBy("rows", row + lanes.vectors(1, "strip"));
    }

    private static Operand column(Lanes lanes, String part, int cells) {
        return Operand.of("data", "dstOffset + pitch*strip" + part + lanes.item(2 * lanes.count()), cells)
                .movedBy("places", "chunk");
    }
}
