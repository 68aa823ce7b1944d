package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Constant;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.passes.ElementwisePasses;
import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Size;
import java.util.List;

/**
 * Real transforms of length 2m. Read as m complex numbers, the signal has a spectrum in which those of its even and odd samples
 * are tangled (Cooley, Lewis and Welch, 1970). One pass takes bins k and m - k apart, and bin 0 needs a butterfly.
 */
record EvenLoops(ProgramBuilder builder, int m, Constant scale) implements RealLoops {
    private static final Size NO_RADIX = Size.of(1);
    private static final Constant TWO = Constant.of(2);

    /** The bin of each step of an untangling pass. */
    private static final Polynomial BIN = Polynomial.symbol("k").plus(1);

    @Override
    public List<Statement> fourier(Place signal, Spectrum spectrum) {
        Place tangled = spectrum.layout() == Layout.HALFCOMPLEX ? builder.scratch(2 * m) : spectrum.place();
        return ProgramBuilder.inTurn(
                new ComplexLoops(builder, m, false, scale).transform(signal, tangled),
                untangle(tangled, spectrum, Constant.ONE));
    }

    /** Untangling keeps lengths, so its transpose undoes it. */
    @Override
    public List<Statement> inverseFourier(Spectrum spectrum, Place signal) {
        boolean inPlace =
                spectrum.layout() == Layout.PACKED || (spectrum.layout() == Layout.BINS && ComplexLoops.isTiled(m));
        Place tangled = inPlace ? signal : builder.scratch(2 * m);
        return ProgramBuilder.inTurn(
                Statement.transposed(untangle(tangled, spectrum, Constant.ONE.dividedBy(TWO))),
                new ComplexLoops(builder, m, true, scale.times(TWO)).transform(tangled, signal));
    }

    @Override
    public List<Statement> hartley(Place data) {
        Place tangled = builder.scratch(2 * m);
        return ProgramBuilder.inTurn(
                new ComplexLoops(builder, m, false, scale).transform(data, tangled),
                List.of(
                        ends(tangled, data.cell(0), data.cell(m)),
                        untangling(ElementwisePasses.HARTLEY_UNTANGLE, tangled, data, 2 * m)));
    }

    /** The even samples, and then the odd ones in reverse, have a spectrum that only needs turning (Makhoul, 1980). */
    @Override
    public List<Statement> cosine(Place data, boolean transposed, Constant first) {
        Place tangled = builder.scratch(2 * m);
        List<Statement> shuffle = List.of(
                builder.call(ElementwisePasses.DCT_SHUFFLE, NO_RADIX, false, data, tangled, tangled, 2 * m, m, 0, m));
        List<Statement> fft = new ComplexLoops(builder, m, transposed, scale).transform(tangled, tangled, () -> data);
        List<Statement> untangle = List.of(
                ends(tangled, data.cell(0), data.cell(m)).weighted(cell -> cell == 0 ? first.times(TWO) : TWO.sqrt()),
                untangling(ElementwisePasses.DCT_UNTANGLE, tangled, data, 8 * m));
        return transposed
                ? ProgramBuilder.inTurn(Statement.transposed(untangle), fft, Statement.transposed(shuffle))
                : ProgramBuilder.inTurn(shuffle, fft, untangle);
    }

    /** @param weight of the two real bins */
    private List<Statement> untangle(Place tangled, Spectrum spectrum, Constant weight) {
        return List.of(
                ends(tangled, spectrum.re(Polynomial.ZERO), spectrum.re(Polynomial.of(m)))
                        .weighted(cell -> weight),
                spectrum.taking(
                        untangling(ElementwisePasses.REAL_UNTANGLE, tangled, tangled, 2 * m),
                        List.of(BIN, Polynomial.of(m).minus(BIN)),
                        2));
    }

    private PassCall ends(Place tangled, Address first, Address middle) {
        return builder.butterfly("ends", List.of(), List.of(tangled.cell(0), tangled.cell(1)), List.of(first, middle));
    }

    /** @param n the twiddle of bin k has the angle of k n-ths of a turn */
    private PassCall untangling(Pass pass, Place tangled, Place bins, int n) {
        return builder.withTable(
                builder.call(pass, NO_RADIX, false, tangled, bins, "untangling", 0, m, m / 2, 0, m / 2),
                ProgramBuilder.twiddles(pass, NO_RADIX, BIN, n));
    }
}
