package dev.metagen.verifier.definition;

import dev.metagen.verifier.spec.Pass;
import java.math.BigDecimal;
import java.util.List;

/** What one step of a pass with tracks computes, written as the formulas in {@link Pass}. */
public final class TrackDefinitions {
    private static final Wide ROOT_HALF = Wide.of(Definitions.scale(1, 2));

    private TrackDefinitions() {}

    /** Returns the cells of the target tracks, given those of the source tracks and of the table tracks. */
    public static List<Wide> step(Pass pass, double[] sources, double[] table) {
        WideComplex a = WideComplex.at(sources, 0);
        if (pass == Pass.ZIP || pass == Pass.DCT_SHUFFLE || pass == Pass.MULTIPLY) {
            WideComplex result = pass == Pass.MULTIPLY ? a.times(WideComplex.at(table, 0)) : a;
            return List.of(result.re(), result.im());
        }
        WideComplex b = WideComplex.at(sources, 1);
        if (pass == Pass.DCT_UNTANGLE) {
            BigDecimal sine = new BigDecimal(table[0]);
            Wide cosine = Wide.of(BigDecimal.ONE.subtract(sine.pow(2)).sqrt(Circle.DIGITS));
            WideComplex p = new WideComplex(cosine, Wide.of(table[0])).times(a.plus(b.conj()));
            WideComplex q = new WideComplex(Wide.of(table[1]), Wide.of(table[2])).times(a.minus(b.conj()));
            WideComplex low = p.plus(q);
            WideComplex high = new WideComplex(ROOT_HALF, ROOT_HALF.negated())
                    .times(p.minus(q).conj());
            return List.of(low.re(), low.im().negated(), high.re(), high.im().negated());
        }
        WideComplex p = WideComplex.at(table, 0).times(a.minus(b.conj()));
        WideComplex low = a.minus(p);
        WideComplex high = b.plus(p.conj());
        return pass == Pass.REAL_UNTANGLE
                ? List.of(low.re(), low.im(), high.re(), high.im())
                : List.of(
                        low.re().minus(low.im()),
                        low.re().plus(low.im()),
                        high.re().minus(high.im()),
                        high.re().plus(high.im()));
    }
}
