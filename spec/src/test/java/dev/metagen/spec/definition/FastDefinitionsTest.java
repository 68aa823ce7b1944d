package dev.metagen.spec.definition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.math.Circle;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.transform.Arrangement;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastDefinitionsTest {
    @ParameterizedTest
    @CsvSource({
        "FFT, STANDARD, SPLIT, 1, 60",
        "FFT, STANDARD, INTERLEAVED, -1, 13",
        "REAL_FFT, STANDARD, BINS, -1, 12",
        "REAL_FFT, STANDARD, PACKED, 1, 15",
        "REAL_FFT, STANDARD, HALFCOMPLEX, 1, 14",
        "HARTLEY, STANDARD, REAL, -1, 22",
        "DCT, II, REAL, -1, 18",
        "DCT, II, REAL, -1, 21",
        "WALSH, NATURAL, REAL, -1, 16",
        "WALSH, DYADIC, REAL, -1, 16",
        "WALSH, SEQUENCY, REAL, -1, 16",
        "WALSH, GRAY, REAL, -1, 32"
    })
    void theyGiveTheDefiningSums(Transform transform, Variant variant, Layout layout, int sign, int n) {
        for (Norm norm : Norm.values()) {
            for (Direction direction : Direction.values()) {
                KernelSpec spec = new KernelSpec(
                        transform,
                        variant,
                        Size.of(n),
                        norm,
                        sign,
                        Arrangement.of(layout),
                        0,
                        0,
                        false,
                        Form.LOOPS,
                        false);
                Placement placement = new Placement(spec, direction);
                double[] signal =
                        new Random(n).doubles(placement.inputs().length).toArray();
                DoubleDouble[] slow = placement.matrix(spec, direction).apply(signal);
                DoubleDouble[] fast = placement.fast(spec, direction).apply(signal);
                assertThat(fast).hasSameSizeAs(slow);
                for (int cell = 0; cell < slow.length; cell++) {
                    assertThat(Math.abs(fast[cell].minus(slow[cell]).high())).isLessThan(1e-27);
                }
            }
        }
    }

    @Test
    void aLongCircleHasThePointsOfAShortOne() {
        Circle coarse = new Circle(1000, BigDecimal.TEN);
        Circle fine = new Circle(1_000_000, BigDecimal.TEN);
        for (long k = -1000; k < 3000; k += 7) {
            assertThat(Math.abs(fine.sin(1000 * k).minus(coarse.sin(k)).high())).isLessThan(1e-29);
        }
    }
}
