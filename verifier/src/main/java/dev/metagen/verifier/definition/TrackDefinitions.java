package dev.metagen.verifier.definition;

import dev.metagen.verifier.spec.Pass;
import java.util.List;

/** What one step of a pass with tracks computes, written as the formulas in {@link Pass}. */
public final class TrackDefinitions {
    private static final Wide ROOT_HALF = Wide.of(Definitions.scale(1, 2));

    private record Z(Wide re, Wide im) {
        static Z at(double[] cells, int index) {
            return new Z(Wide.of(cells[index]), Wide.of(cells[index + 1]));
        }

        Z plus(Z other) {
            return new Z(re.plus(other.re), im.plus(other.im));
        }

        Z minus(Z other) {
            return new Z(re.minus(other.re), im.minus(other.im));
        }

        Z times(Z other) {
            return new Z(
                    re.times(other.re).minus(im.times(other.im)),
                    re.times(other.im).plus(im.times(other.re)));
        }

        Z conj() {
            return new Z(re, im.negated());
        }
    }

    private TrackDefinitions() {}

    /** Returns the cells of the target tracks, given those of the source tracks and of the table tracks. */
    public static List<Wide> step(Pass pass, double[] sources, double[] table) {
        Z a = Z.at(sources, 0);
        if (pass == Pass.ZIP || pass == Pass.DCT_SHUFFLE || pass == Pass.MULTIPLY) {
            Z result = pass == Pass.MULTIPLY ? a.times(Z.at(table, 0)) : a;
            return List.of(result.re, result.im);
        }
        Z b = Z.at(sources, 2);
        if (pass == Pass.DCT_UNTANGLE) {
            Z p = Z.at(table, 0).times(a.plus(b.conj()));
            Z q = Z.at(table, 2).times(a.minus(b.conj()));
            Z low = p.plus(q);
            Z high = new Z(ROOT_HALF, ROOT_HALF.negated()).times(p.minus(q).conj());
            return List.of(low.re, low.im.negated(), high.re, high.im.negated());
        }
        Z p = Z.at(table, 0).times(a.minus(b.conj()));
        Z low = a.minus(p);
        Z high = b.plus(p.conj());
        return pass == Pass.REAL_UNTANGLE
                ? List.of(low.re, low.im, high.re, high.im)
                : List.of(low.re.minus(low.im), low.re.plus(low.im), high.re.minus(high.im), high.re.plus(high.im));
    }
}
