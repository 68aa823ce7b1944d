package dev.metagen.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Scale;
import dev.metagen.kernels.FftCombineKernels;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FftPlannerTest {
    private static FftRecipe<double[]> recipe(int bits, int n) {
        return new FftPlanner<>(new Simd<>(CellType.DOUBLE, bits, 0)).recipe(n);
    }

    /** These are the methods that docs/runtime.md gives for each kind of length. */
    @ParameterizedTest
    @CsvSource({
        "0, 16, KERNEL",
        "256, 16, REGISTERS",
        "512, 64, REGISTERS",
        "0, 1000, MIXED_RADIX",
        "256, 1024, MIXED_RADIX",
        "512, 4096, MIXED_RADIX",
        "256, 65536, LANES",
        "512, 131072, LANES",
        "256, 2205, LANES",
        "0, 65536, TILES",
        "0, 16777216, TILES",
        "256, 16777216, MATRIX",
        "0, 540000, MATRIX",
        "0, 65537, RADER",
        "0, 10007, BLUESTEIN"
    })
    void theCheapestMethodWins(int bits, int n, FftRecipe.Method method) {
        assertThat(recipe(bits, n).method()).isEqualTo(method);
    }

    /** The kernel that would also apply the factor is too long for C1. An impulse has a flat spectrum. */
    @Test
    void aKernelInRegistersIsScaledEvenWhereTheFactorDoesNotFit() {
        FftRecipe<float[]> recipe = new FftPlanner<>(new Simd<>(CellType.FLOAT, 256, 0)).recipe(64);
        assertThat(recipe.method()).isEqualTo(FftRecipe.Method.REGISTERS);
        for (boolean inverse : new boolean[] {false, true}) {
            float[] data = new float[128];
            data[0] = 1;
            data[1] = 1;
            FftPlanner.build(recipe, new Scale(0.5, 0.25)).run(inverse, data, 0, data, 0);
            assertThat(data).containsOnly(inverse ? 0.25f : 0.5f);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 256, 512})
    void everyRecipeHasACostAndFactorsThatMakeItsLength(int bits) {
        for (int n = 1; n < 1500; n++) {
            FftRecipe<double[]> recipe = recipe(bits, n);
            assertThat(recipe.n()).isEqualTo(n);
            assertThat(recipe.cost()).isPositive().isFinite();
            assertThat(IntStream.of(recipe.factors()).reduce((a, b) -> a * b).orElse(n))
                    .isEqualTo(n);
        }
    }

    @Test
    void everyBundledRadixHasMeasuredTimes() {
        for (int radix = 2; radix <= FftCombineKernels.MAX_RADIX; radix++) {
            boolean bundled = FftCombineKernels.supports(double[].class, FftCombineKernels.FFT_COMBINE, 0, radix, 0);
            assertThat(Factoring.hasPasses(radix)).isEqualTo(bundled);
            assertThat(PassTimes.SCALAR.leaf(radix, 1) > 0).isEqualTo(bundled);
            for (PassTimes times : List.of(PassTimes.SCALAR, PassTimes.VECTOR_256, PassTimes.VECTOR_512)) {
                assertThat(times.combine(radix, 1) > 0).isEqualTo(bundled);
            }
        }
    }
}
