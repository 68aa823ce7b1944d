package dev.metagen.spec.passes;

import static dev.metagen.spec.pass.Factor.COS;
import static dev.metagen.spec.pass.Factor.SIN;

import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.pass.Factor;
import dev.metagen.spec.pass.Step;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The steps from which the passes are composed. Complex numbers are pairs of cells. Where a step has a twiddle, w is exp(-i t). */
public final class Steps {
    private static final DoubleDouble ROOT_HALF = DoubleDouble.of(0.5).sqrt();

    /** By the length times the sign. */
    private static final Map<Integer, Matrix> DFTS = new ConcurrentHashMap<>();

    /** All roots of unity, by their order times the sign. */
    private static final Map<Integer, DoubleDouble[]> ROOTS = new ConcurrentHashMap<>();

    /** The discrete Fourier transform. */
    public static final Step DFT = Step.of(
            "Butterflies.dft(x, sign, fused)",
            (x, table, sign) -> DFTS.computeIfAbsent(
                            sign * x.length / 2,
                            key -> Matrix.fourier(x.length / 2, sign, BigDecimal.ONE)
                                    .stored())
                    .apply(x));

    /**
     * The DFT of real cells. First comes their sum, or for an even length the sums of the even and of the odd cells. Then come the bins
     * that have an imaginary part, up to the middle.
     */
    public static final Step REAL_DFT = Step.of("Butterflies.realDft(x, fused)", Steps::realSpectrum);

    /** Multiplies number j of n by exp(sign pi i j / 2n), which shifts their spectrum by a quarter of a bin. */
    public static final Step QUARTER_SHIFT = Step.of("Products.quarterShift(x, sign)", (x, table, sign) -> {
        DoubleDouble[] roots = ROOTS.computeIfAbsent(
                sign * 2 * x.length,
                key -> DFT.definition().apply(DoubleDouble.basisVector(4 * x.length, 2), table, sign));
        return ComplexDoubleDouble.cells(IntStream.range(0, x.length / 2)
                .mapToObj(j -> ComplexDoubleDouble.at(x, j).times(ComplexDoubleDouble.at(roots, j)))
                .toArray(ComplexDoubleDouble[]::new));
    });

    /** The Walsh transform in natural order. */
    public static final Step WALSH = Step.of(
            "Butterflies.walsh(x)",
            (x, table, sign) -> new Matrix(
                            x.length, x.length, (k, j) -> DoubleDouble.of(Integer.bitCount(j & k) % 2 == 0 ? 1 : -1))
                    .apply(x));

    /** The sum and the difference of two cells, each divided by the root of 2. */
    public static final Step HAAR = Step.of("Butterflies.haar(x)", (x, table, sign) -> new DoubleDouble[] {
        x[0].plus(x[1]).times(ROOT_HALF), x[0].minus(x[1]).times(ROOT_HALF)
    });

    /**
     * Turns a and b into a + b and w (a - b). The table has the im of w with both signs, so that products are only ever subtracted.
     * HotSpot may swap the terms of a sum when it unrolls a loop, and then cannot vectorise that loop.
     */
    public static final Step TWIDDLED_BUTTERFLY =
            Step.of("Butterflies.twiddled(x, table)", Steps::twiddledButterfly, COS, SIN.negated(), SIN);

    /** Multiplies the last numbers by one twiddle each, as many as the table has. Sign +1 uses their conjugates. */
    public static final Step TWIDDLE = Step.of("Products.twiddle(x, table, sign)", Steps::twiddled, COS, SIN.negated());

    /** As {@link #TWIDDLE}, with twiddles of magnitude 2. */
    public static final Step DOUBLED_TWIDDLE = Step.of(
            TWIDDLE.referenceLoop(),
            Steps::twiddled,
            COS.doubled(),
            SIN.negated().doubled());

    /** As {@link #TWIDDLE}, with each twiddle spread over the pairs (re, re) and (-im, im). That saves two of three shuffles. */
    public static final Step SPREAD_TWIDDLE =
            Step.of("Products.spreadTwiddle(x, table, sign)", Steps::spreadTwiddled, COS, COS, SIN, SIN.negated());

    /** Multiplies the first number by a real factor. The table holds the factor once for each cell that a work item has in one vector. */
    public static final Step SCALE_FIRST = Step.of(
            "Products.scaleFirst(x, table)",
            (x, table, sign) -> cells(
                    x.length, cell -> cell < 2 ? x[cell].times(DoubleDouble.of(table[cell % table.length])) : x[cell]));

    /** Adds the products of the table's taps with the other cells to the first cell. */
    public static final Step ACCUMULATE =
            Step.of("Products.accumulate(x, table)", (x, table, sign) -> new DoubleDouble[] {
                IntStream.range(0, table.length)
                        .mapToObj(tap -> x[1 + tap].times(DoubleDouble.of(table[tap])))
                        .reduce(x[0], DoubleDouble::plus)
            });

    /** Adds to the first complex number the product of the second with the table's. */
    public static final Step ACCUMULATE_COMPLEX = Step.of("Products.accumulateComplex(x, table)", (x, table, sign) -> {
        DoubleDouble[] terms = twiddled(x, table, -1);
        return cells(2, part -> terms[part].plus(terms[2 + part]));
    });

    /** Multiplies each cell by a weight of its own. */
    public static final Step WINDOW = Step.of(
            "Products.window(x, table)",
            (x, table, sign) -> cells(x.length, cell -> x[cell].times(DoubleDouble.of(table[cell]))));

    /** The squared magnitude of each complex number. */
    public static final Step POWER = Step.quadratic(
            "Products.power(x)",
            (x, table, sign) ->
                    cells(x.length / 2, j -> x[2 * j].times(x[2 * j]).plus(x[2 * j + 1].times(x[2 * j + 1]))));

    /** For sign +1, swaps re and im. Doing so before and after a forward DFT gives the inverse DFT. */
    public static final Step SWAP_IF_INVERSE = Step.of(
            "Permutations.swapIfInverse(x, sign)",
            (x, table, sign) -> cells(x.length, cell -> x[sign < 0 ? cell : cell ^ 1]));

    /** Puts all real parts before the imaginary ones. */
    public static final Step DEINTERLEAVE = Step.of(
            "Permutations.deinterleave(x)",
            (x, table, sign) -> cells(x.length, cell -> x[2 * cell % x.length + 2 * cell / x.length]));

    private static final Factor UNTANGLE_RE = SIN.plusOne().halved();
    private static final Factor UNTANGLE_IM = COS.halved();

    /** Turns the bins a and b into a - p and b + conj(p), where p = f (a - conj(b)) and f = (1 + i w) / 2. */
    public static final Step UNTANGLE = Step.of(
            "Untangling.fourier(x, table, sign)",
            (x, table, sign) -> untangled(x, twiddled(mirrorDifference(x), table, sign)),
            UNTANGLE_RE,
            UNTANGLE_IM);

    /** As {@link #UNTANGLE}, with f spread as in {@link #SPREAD_TWIDDLE}. The inverse reads the second pair in reverse. */
    public static final Step SPREAD_UNTANGLE = Step.of(
            "Untangling.spreadFourier(x, table, sign)",
            (x, f, sign) -> untangled(
                    x, spreadTwiddled(mirrorDifference(x), sign < 0 ? f : new double[] {f[0], f[1], f[3], f[2]}, -1)),
            UNTANGLE_RE,
            UNTANGLE_RE,
            UNTANGLE_IM.negated(),
            UNTANGLE_IM);

    /** Turns each Fourier bin into two Hartley bins, re - im and re + im. */
    public static final Step TO_HARTLEY = Step.of(
            "Untangling.toHartley(x)",
            (x, table, sign) ->
                    cells(x.length, cell -> cell % 2 == 0 ? x[cell].minus(x[cell + 1]) : x[cell - 1].plus(x[cell])));

    /**
     * With p = w (a + conj(b)) and q = -i w^5 (a - conj(b)), gives re and -im of p + q, and then those of exp(-pi i / 4) conj(p - q).
     * The table holds only the im of w, and then -i w^5.
     */
    public static final Step UNTANGLE_COSINE = Step.of(
            "Untangling.cosine(x, table)",
            Steps::cosineUntangled,
            SIN.negated(),
            SIN.ofMultiple(5).negated(),
            COS.ofMultiple(5).negated());

    private Steps() {}

    /** Conjugates the numbers from this one on. */
    public static Step conjugateFrom(int first) {
        return Step.of(
                "Permutations.conjugateFrom(x, " + first + ")",
                (x, table, sign) ->
                        cells(x.length, cell -> cell % 2 == 1 && cell / 2 >= first ? x[cell].negated() : x[cell]));
    }

    private static DoubleDouble[] realSpectrum(DoubleDouble[] x, double[] table, int sign) {
        int sums = 2 - x.length % 2;
        DoubleDouble[] bins = DFT.definition()
                .apply(cells(2 * x.length, cell -> cell % 2 == 0 ? x[cell / 2] : DoubleDouble.ZERO), table, -1);
        return cells(
                x.length,
                cell -> cell >= sums
                        ? bins[2 + cell - sums]
                        : IntStream.range(0, x.length)
                                .filter(j -> j % sums == cell)
                                .mapToObj(j -> x[j])
                                .reduce(DoubleDouble.ZERO, DoubleDouble::plus));
    }

    private static DoubleDouble[] cells(int count, IntFunction<DoubleDouble> cell) {
        DoubleDouble[] cells = new DoubleDouble[count];
        Arrays.setAll(cells, cell);
        return cells;
    }

    private static DoubleDouble[] twiddled(DoubleDouble[] x, double[] table, int sign) {
        int plain = x.length - table.length;
        return cells(x.length, cell -> {
            int at = cell - plain - cell % 2;
            return cell < plain
                    ? x[cell]
                    : x[cell].times(DoubleDouble.of(table[at]))
                            .plus(x[cell ^ 1].times(DoubleDouble.of((cell % 2 == 0 ? sign : -sign) * table[at + 1])));
        });
    }

    private static DoubleDouble[] spreadTwiddled(DoubleDouble[] x, double[] table, int sign) {
        int plain = x.length - table.length / 2;
        return cells(x.length, cell -> {
            int at = 2 * (cell - plain) - cell % 2;
            return cell < plain
                    ? x[cell]
                    : x[cell].times(DoubleDouble.of(table[at]))
                            .plus(x[cell ^ 1].times(DoubleDouble.of(-sign * table[at + 2])));
        });
    }

    private static DoubleDouble[] twiddledButterfly(DoubleDouble[] x, double[] table, int sign) {
        DoubleDouble re = x[0].minus(x[2]);
        DoubleDouble im = x[1].minus(x[3]);
        return new DoubleDouble[] {
            x[0].plus(x[2]),
            x[1].plus(x[3]),
            re.times(DoubleDouble.of(table[0])).minus(im.times(DoubleDouble.of(table[1]))),
            im.times(DoubleDouble.of(table[0])).minus(re.times(DoubleDouble.of(table[2])))
        };
    }

    /** Returns a - conj(b). */
    private static DoubleDouble[] mirrorDifference(DoubleDouble[] x) {
        return new DoubleDouble[] {x[0].minus(x[2]), x[1].plus(x[3])};
    }

    private static DoubleDouble[] untangled(DoubleDouble[] x, DoubleDouble[] p) {
        return new DoubleDouble[] {x[0].minus(p[0]), x[1].minus(p[1]), x[2].plus(p[0]), x[3].minus(p[1])};
    }

    private static DoubleDouble[] cosineUntangled(DoubleDouble[] x, double[] table, int sign) {
        ComplexDoubleDouble a = ComplexDoubleDouble.at(x, 0);
        ComplexDoubleDouble b = ComplexDoubleDouble.at(x, 1);
        DoubleDouble sine = DoubleDouble.of(table[0]);
        DoubleDouble cosine = DoubleDouble.ONE.minus(sine.times(sine)).sqrt();
        ComplexDoubleDouble p = new ComplexDoubleDouble(cosine, sine).times(a.plus(b.conj()));
        ComplexDoubleDouble q =
                new ComplexDoubleDouble(DoubleDouble.of(table[1]), DoubleDouble.of(table[2])).times(a.minus(b.conj()));
        ComplexDoubleDouble high = new ComplexDoubleDouble(ROOT_HALF, ROOT_HALF.negated())
                .times(p.minus(q).conj());
        return ComplexDoubleDouble.cells(p.plus(q).conj(), high.conj());
    }
}
