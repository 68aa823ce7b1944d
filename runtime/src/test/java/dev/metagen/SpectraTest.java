package dev.metagen;

import static dev.metagen.PlanTest.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 16, 101})
    void theProductsAreThoseOfComplexNumbers(int count) {
        double[] a = SciPy.x(2 * count);
        double[] b = SciPy.h(2 * count);
        int at = Family.offset();
        for (Precision precision : Precision.values()) {
            Map.of("multiply", 1, "multiplyConjugate", -1).forEach((method, sign) -> {
                double[] expected = new double[2 * count];
                Arrays.setAll(
                        expected,
                        i -> i % 2 == 0
                                ? a[i] * b[i] - sign * a[i + 1] * b[i + 1]
                                : a[i] * b[i - 1] + sign * a[i - 1] * b[i]);
                for (int target = 0; target < 3; target++) {
                    Object[] arrays = {
                        Family.guarded(precision.type, a),
                        Family.guarded(precision.type, b),
                        precision.garbage(2 * count)
                    };
                    Family.call(Spectra.class, method, arrays[0], at, arrays[1], at, arrays[target], at, count);
                    precision.assertClose(Family.cells(arrays[target]), expected);
                }
            });
            precision.assertClose(precision.run(Spectra.class, "power", a, count, count), StftTest.squared(a));
        }
        double[] inPlace = a.clone();
        Spectra.power(inPlace, inPlace);
        Precision.DOUBLE.assertClose(Arrays.copyOf(inPlace, count), StftTest.squared(a));
    }

    @Test
    void badArraysAreRefusedBeforeAnyWrite() {
        double[] out = SciPy.x(6);
        refused(() -> Spectra.multiply(new double[4], new double[6], out), "4", "6");
        refused(() -> Spectra.multiplyConjugate(new double[8], new double[8], out), "out needs 8");
        refused(() -> Spectra.power(new double[5], out), "complex", "5");
        refused(() -> Spectra.multiply(new double[4], 0, out, 0, out, 2, 2), "overlap");
        assertThat(out).isEqualTo(SciPy.x(6));
    }
}
