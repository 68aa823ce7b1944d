package dev.metagen.spec.passes;

import dev.metagen.spec.math.Circle;
import dev.metagen.spec.definition.Definitions;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;
import java.math.BigDecimal;

/**
 * With p = u (a + conj(b)) and q = v (a - conj(b)), writes re and -im of p + q, and then of exp(-pi i / 4) conj(p - q). Of u,
 * which has magnitude 1, the table holds only the imaginary part.
 */
public final class DctUntangle extends ElementwisePass {
    private static final DoubleDouble ROOT_HALF = DoubleDouble.of(Definitions.scale(1, 2));

    public DctUntangle() {
        super(
                source("src", "low", 2),
                source("src", "high", -2),
                target("dst", "first", 1),
                target("dst", "last", -1),
                target("dst", "below", -1),
                target("dst", "above", 1),
                table("table", "uIm", 1),
                table("table", "vRe", 1),
                table("table", "vIm", 1));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] sources, double[] table) {
        ComplexDoubleDouble a = ComplexDoubleDouble.at(sources, 0);
        ComplexDoubleDouble b = ComplexDoubleDouble.at(sources, 1);
        DoubleDouble cosine =
                DoubleDouble.of(BigDecimal.ONE.subtract(new BigDecimal(table[0]).pow(2)).sqrt(Circle.DIGITS));
        ComplexDoubleDouble p = new ComplexDoubleDouble(cosine, DoubleDouble.of(table[0])).times(a.plus(b.conj()));
        ComplexDoubleDouble q = new ComplexDoubleDouble(DoubleDouble.of(table[1]), DoubleDouble.of(table[2])).times(a.minus(b.conj()));
        ComplexDoubleDouble high =
                new ComplexDoubleDouble(ROOT_HALF, ROOT_HALF.negated()).times(p.minus(q).conj());
        return ComplexDoubleDouble.cells(p.plus(q).conj(), high.conj());
    }
}
