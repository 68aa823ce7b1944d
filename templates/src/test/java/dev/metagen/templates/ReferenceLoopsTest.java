package dev.metagen.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.metagen.templates.fft.Radix2Dif;
import dev.metagen.templates.fft.Radix2Dit;
import dev.metagen.templates.fft.Radix4Dif;
import dev.metagen.templates.fft.Radix4Dit;
import dev.metagen.templates.fft.SplitRadix;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceLoopsTest {
    private static final List<ObjIntConsumer<Complex[]>> FFTS = List.of(
            Radix2Dit::transform,
            Radix2Dif::transform,
            Radix4Dit::transform,
            Radix4Dif::transform,
            SplitRadix::transform);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16, 32, 64, 128, 512})
    void fftsAgreeWithCommonsMath(int n) {
        for (int sign : new int[] {-1, 1}) {
            double[][] expected = {signal(n, 1), signal(n, 2)};
            FastFourierTransformer.transformInPlace(
                    expected, DftNormalization.STANDARD, sign < 0 ? TransformType.FORWARD : TransformType.INVERSE);
            double gain = sign < 0 ? 1 : n;
            for (ObjIntConsumer<Complex[]> fft : FFTS) {
                double[] re = signal(n, 1);
                double[] im = signal(n, 2);
                Complex[] x = new Complex[n];
                java.util.Arrays.setAll(x, j -> new Complex(re[j], im[j]));
                fft.accept(x, sign);
                for (int k = 0; k < n; k++) {
                    assertThat(x[k].re()).isCloseTo(gain * expected[0][k], within(1e-11));
                    assertThat(x[k].im()).isCloseTo(gain * expected[1][k], within(1e-11));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16, 32, 64, 128, 512})
    void hartleyLoopsMatchTheDefinition(int n) {
        assertMatrix(
                n,
                (j, k) -> Math.cos(2 * Math.PI * (j * k % n) / n) + Math.sin(2 * Math.PI * (j * k % n) / n),
                List.of(
                        dev.metagen.templates.hartley.Radix2Dit::transform,
                        dev.metagen.templates.hartley.Radix2Dif::transform,
                        dev.metagen.templates.hartley.SplitRadix::transform));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16, 32, 64, 128, 512})
    void walshLoopsMatchTheDefinition(int n) {
        assertMatrix(
                n,
                (j, k) -> Integer.bitCount(j & k) % 2 == 0 ? 1 : -1,
                List.of(
                        dev.metagen.templates.walsh.Radix2Dit::transform,
                        dev.metagen.templates.walsh.Radix2Dif::transform,
                        dev.metagen.templates.walsh.Radix4::transform));
    }

    private static void assertMatrix(
            int n, ToDoubleBiFunction<Integer, Integer> entry, List<Consumer<double[]>> loops) {
        double[] input = signal(n, 3);
        double[] expected = new double[n];
        for (int k = 0; k < n; k++) {
            for (int j = 0; j < n; j++) {
                expected[k] += entry.applyAsDouble(j, k) * input[j];
            }
        }
        for (Consumer<double[]> loop : loops) {
            double[] x = input.clone();
            loop.accept(x);
            assertThat(x).containsExactly(expected, within(1e-11));
        }
    }

    private static double[] signal(int n, long seed) {
        return new Random(seed).doubles(n, -1, 1).toArray();
    }
}
