package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Constant;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.transform.Layout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where bins 0 to n/2 of a real signal lie.
 *
 * @param sign of the exponent. All passes compute with -1, so for +1 the bins are conjugated
 */
record Spectrum(Place place, Layout layout, int n, int sign) {
    private static final Constant MINUS_ONE = Constant.ONE.negated();

    static Spectrum halfcomplex(Place place, int n) {
        return new Spectrum(place, Layout.HALFCOMPLEX, n, -1);
    }

    Address re(Polynomial bin) {
        boolean wraps = layout == Layout.PACKED && bin.times(2).equals(Polynomial.of(n));
        return wraps ? place.cell(1) : place.cell(layout == Layout.HALFCOMPLEX ? bin : bin.times(2));
    }

    Address im(Polynomial bin) {
        return place.cell(
                layout == Layout.HALFCOMPLEX
                        ? Polynomial.of(n).minus(bin)
                        : bin.times(2).plus(1));
    }

    List<Address> cells(List<Polynomial> bins) {
        return bins.stream().flatMap(bin -> Stream.of(re(bin), im(bin))).toList();
    }

    /**
     * Makes a call write its complex results to these bins. The results from number {@code mirrored} on are conjugated
     * first.
     */
    PassCall taking(PassCall call, List<Polynomial> bins, int mirrored) {
        return call.writing(cells(bins))
                .weighted(cell -> cell % 2 == 1 && (sign > 0) == (cell / 2 < mirrored) ? MINUS_ONE : Constant.ONE);
    }

    /** Clears the imaginary parts of the bins that are real, where the layout has cells for them. */
    List<Statement> zeros() {
        List<Address> cells = IntStream.of(0, n / 2)
                .filter(bin -> 2 * bin % n == 0)
                .distinct()
                .mapToObj(bin -> im(Polynomial.of(bin)))
                .toList();
        return layout == Layout.BINS
                ? List.of(PassCall.moving("clear", List.of(), cells, cells).weighted(cell -> Constant.ZERO))
                : List.of();
    }
}
