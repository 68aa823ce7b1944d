package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Constant;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.passes.ElementwisePasses;
import dev.metagen.spec.passes.FftPasses;
import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Size;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Real transforms of odd length, by the steps of the complex one. Every spectrum on the way is that of a real signal, so only its
 * first half is made, and kept in halfcomplex order (Sorensen and others, 1987).
 */
record OddLoops(ProgramBuilder builder, int n, Constant scale) implements RealLoops {
    private static final Constant TWO = Constant.of(2);

    @Override
    public List<Statement> fourier(Place signal, Spectrum spectrum) {
        if (spectrum.layout() != Layout.PACKED) {
            return passes(signal, spectrum, () -> builder.scratch(n), Constant.ONE);
        }
        Spectrum whole = new Spectrum(builder.scratch(n + 1), Layout.BINS, n, spectrum.sign());
        return ProgramBuilder.inTurn(fourier(signal, whole), pack(whole.place(), spectrum.place()));
    }

    /** The transpose, in which each bin but the first also stands for its mirror image. */
    @Override
    public List<Statement> inverseFourier(Spectrum spectrum, Place signal) {
        if (spectrum.layout() != Layout.PACKED) {
            return Statement.transposed(new OddLoops(builder, n, scale.times(TWO))
                    .passes(signal, spectrum, () -> builder.scratch(n), Constant.ONE.dividedBy(TWO)));
        }
        Spectrum whole = new Spectrum(builder.scratch(n + 1), Layout.BINS, n, spectrum.sign());
        return ProgramBuilder.inTurn(
                Statement.transposed(pack(whole.place(), spectrum.place())), inverseFourier(whole, signal));
    }

    /** H[k] = re X[k] - im X[k], and H[n - k] = re X[k] + im X[k] (Bracewell, 1983). */
    @Override
    public List<Statement> hartley(Place data) {
        Spectrum spectrum = Spectrum.halfcomplex(data, n);
        Loop half = ProgramBuilder.loop("k", n / 2);
        List<Address> bin = spectrum.cells(List.of(half.variable().plus(1)));
        return ProgramBuilder.inTurn(
                fourier(data, spectrum),
                List.of(builder.butterfly("mix", List.of(half), bin, List.of(bin.get(1), bin.get(0)))));
    }

    /** With V the spectrum of the even samples and the odd ones in reverse, C[k] - i C[n - k] = 2 exp(-pi i k / 2n) V[k]. */
    @Override
    public List<Statement> cosine(Place data, boolean transposed, Constant first) {
        Place shuffled = builder.scratch(n);
        Spectrum spectrum = Spectrum.halfcomplex(data, n);
        Loop half = ProgramBuilder.loop("k", n / 2);
        Polynomial bin = half.variable().plus(1);
        PassCall turn = new PassCall(
                "turn",
                List.of(half),
                builder.step(ElementwisePasses.MULTIPLY, Size.of(1), false),
                spectrum.cells(List.of(bin)),
                factors("turns", half.variable(), 2),
                List.of());
        builder.withTable(turn, ProgramBuilder.root(bin, 4 * n).map(part -> part + " * 2"));
        List<Statement> forward = ProgramBuilder.inTurn(
                List.of(
                        builder.call(
                                ElementwisePasses.DCT_SHUFFLE,
                                Size.of(1),
                                false,
                                data,
                                shuffled,
                                shuffled,
                                n,
                                n / 2,
                                0,
                                n / 2),
                        PassCall.moving("last", List.of(), List.of(data.cell(n - 1L)), List.of(shuffled.cell(n / 2)))),
                passes(shuffled, spectrum, () -> data, first.times(TWO)),
                List.of(spectrum.taking(turn, List.of(bin), 0)));
        return transposed ? Statement.transposed(forward) : forward;
    }

    /** @param first a further weight of bin 0 */
    private List<Statement> passes(Place signal, Spectrum spectrum, Supplier<Place> spare, Constant first) {
        Radices radices = Radices.forFft(n);
        int radix = radices.at(0);
        Loop column = ProgramBuilder.loop("i", n / radix);
        PassCall leaf = realColumn(List.of(column), signal.plus(column.variable()), radix, n / radix)
                .weighted(cell -> scale);
        if (radices.top() == 0) {
            return List.of(toBins(leaf, spectrum, radix, first));
        }
        Place middle = spare.get();
        String starts = radices.starts(builder, 1);
        List<Address> halfcomplex = IntStream.rangeClosed(0, radix)
                .mapToObj(cell -> middle.cell(starts, column.variable(), cell % 2 == 0 ? cell / 2 : radix - cell / 2))
                .toList();
        return ProgramBuilder.inTurn(
                List.of(leaf.writing(halfcomplex)), radices.depthFirst(builder, 1, 1, (level, start, blocks) -> {
                    Loop block = ProgramBuilder.loop("block", blocks);
                    Place parts = middle.plus(start).plus(block.variable().times(radices.length(level)));
                    boolean last = level == radices.top();
                    Spectrum joined = last ? spectrum : Spectrum.halfcomplex(parts, radices.length(level));
                    PassCall real = realColumn(List.of(block), parts, radices.at(level), radices.length(level - 1));
                    return List.of(
                            toBins(real, joined, radices.at(level), last ? first : Constant.ONE),
                            complexColumns(block, parts, joined, radices.at(level)));
                }));
    }

    /** The first half of the DFT of a column of real numbers. It has no targets yet. */
    private PassCall realColumn(List<Loop> loops, Place column, int radix, int pitch) {
        return new PassCall(
                "realColumn" + radix,
                loops,
                builder.step(FftPasses.LEAF, Size.of(radix), false)
                        .pruned(cell -> cell.index() % 2 == 0, cell -> cell.index() != 1 && cell.index() <= radix),
                IntStream.range(0, 2 * radix)
                        .mapToObj(cell -> column.cell((long) (cell / 2) * pitch))
                        .toList(),
                List.of(),
                List.of());
    }

    private static PassCall toBins(PassCall realColumn, Spectrum spectrum, int radix, Constant first) {
        List<Polynomial> bins = IntStream.rangeClosed(0, radix / 2)
                .mapToObj(row -> Polynomial.of((long) row * spectrum.n() / radix))
                .toList();
        return spectrum.taking(realColumn, bins, radix).weighted(cell -> cell == 0 ? first : Constant.ONE);
    }

    /** Joins bin k of each part. The lower rows of the result lie past the middle, and so go to their mirror images. */
    private PassCall complexColumns(Loop block, Place parts, Spectrum joined, int radix) {
        int count = joined.n() / radix;
        Loop column = ProgramBuilder.loop("k", count / 2);
        Polynomial k = column.variable().plus(1);
        Size size = Size.of(radix, count);
        PassCall call = new PassCall(
                "combineHalves" + size,
                List.of(block, column),
                builder.step(FftPasses.COMBINE, Size.of(radix), false),
                IntStream.range(0, radix)
                        .boxed()
                        .flatMap(row ->
                                Spectrum.halfcomplex(parts.plus((long) row * count), count).cells(List.of(k)).stream())
                        .toList(),
                factors("twiddles" + size, column.variable(), 2 * (radix - 1)),
                List.of());
        builder.withTable(call, ProgramBuilder.twiddles(FftPasses.COMBINE, size, k, joined.n()));
        List<Polynomial> bins = IntStream.range(0, radix)
                .mapToObj(row -> 2 * row < radix
                        ? k.plus((long) row * count)
                        : Polynomial.of((long) (radix - row) * count).minus(k))
                .toList();
        return joined.taking(call, bins, radix / 2 + 1);
    }

    /** The packed layout keeps cell n of the spectrum in cell 1. */
    private List<Statement> pack(Place bins, Place packed) {
        Loop cell = ProgramBuilder.loop("i", Math.max(0, n - 2));
        Polynomial inner = cell.variable().plus(2);
        int ends = Math.min(n, 2);
        return List.of(
                PassCall.moving(
                        "packEnds",
                        List.of(),
                        List.of(bins.cell(0), bins.cell(n)).subList(0, ends),
                        List.of(packed.cell(0), packed.cell(1))),
                PassCall.moving("pack", List.of(cell), List.of(bins.cell(inner)), List.of(packed.cell(inner))));
    }

    private static List<Address> factors(String table, Polynomial iteration, int cells) {
        return IntStream.range(0, cells)
                .mapToObj(new Place(table, iteration.times(cells))::cell)
                .toList();
    }
}
