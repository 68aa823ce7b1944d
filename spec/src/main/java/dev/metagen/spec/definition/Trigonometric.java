package dev.metagen.spec.definition;

import dev.metagen.spec.math.Circle;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.transform.Variant;
import java.math.BigDecimal;

/** The cosine and sine transforms of types 1 to 4, with SciPy's factors. */
final class Trigonometric {
    private Trigonometric() {}

    /** @param halves how many square roots of the round trip's gain to divide by */
    static Matrix of(boolean cosine, Variant variant, boolean forward, int n, int halves) {
        Variant type =
                forward ? variant : variant == Variant.II ? Variant.III : variant == Variant.III ? Variant.II : variant;
        int period = 2 * (type != Variant.I ? n : cosine ? n - 1 : n + 1);
        // Positions in half samples. One that is a multiple of the period lies on an axis of symmetry.
        int whole = cosine ? 0 : 2;
        int inputShift = type == Variant.I || type == Variant.III ? whole : 1;
        int outputShift = type == Variant.I || type == Variant.II ? whole : 1;
        Circle circle = new Circle(4 * period, Definitions.scale(halves, period).multiply(BigDecimal.valueOf(2)));
        boolean orthonormal = halves == 1;
        DoubleDouble onAxis = DoubleDouble.of(Definitions.scale(orthonormal ? 1 : 2, 2));
        return new Matrix(n, n, (k, j) -> {
            long input = 2L * j + inputShift;
            long output = 2L * k + outputShift;
            DoubleDouble entry = cosine ? circle.cos(input * output) : circle.sin(input * output);
            entry = input % period == 0 ? entry.times(onAxis) : entry;
            return orthonormal && output % period == 0 ? entry.times(onAxis) : entry;
        });
    }
}
