package dev.metagen.spec.definition;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.transform.Variant;
import java.util.Arrays;

/** The convolutions, as sums over all pairs of elements. */
public final class Convolutions {
    private Convolutions() {}

    /** @param operands a, then b */
    public static DoubleDouble[] apply(Variant variant, double[] operands) {
        int n = operands.length / 2;
        DoubleDouble[] out = new DoubleDouble[variant == Variant.LINEAR ? 2 * n - 1 : n];
        Arrays.fill(out, DoubleDouble.ZERO);
        for (int i = 0; i < n; i++) {
            for (int j = 0; operands[i] != 0 && j < n; j++) {
                int k = switch (variant) {
                    case LINEAR -> i + j;
                    case DYADIC -> i ^ j;
                    case CORRELATION -> Math.floorMod(i - j, n);
                    default -> (i + j) % n;
                };
                DoubleDouble term = DoubleDouble.of(operands[i]).times(DoubleDouble.of(operands[n + j]));
                out[k] = variant == Variant.NEGACYCLIC && i + j >= n ? out[k].minus(term) : out[k].plus(term);
            }
        }
        return out;
    }
}
