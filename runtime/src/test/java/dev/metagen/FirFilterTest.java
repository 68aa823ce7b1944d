package dev.metagen;

import static dev.metagen.PlanTest.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirFilterTest {
    @ParameterizedTest
    @EnumSource
    void itIsSciPysLfilter(Precision precision) {
        FirFilter real = FirFilter.of(SciPy.h(5), 4);
        precision.assertClose(
                precision.run(real.open(), "apply", SciPy.x(12), 12, 12),
                SciPy.value("signal.lfilter(h(5), 1, x(12))"));
        precision.assertClose(
                precision.run(real.complex().open(), "apply", SciPy.x(12), 12, 6),
                SciPy.value("signal.lfilter(h(5), 1, c(x(12)))"));
        precision.assertClose(
                precision.run(FirFilter.ofComplex(SciPy.h(6), 4).open(), "apply", SciPy.x(12), 12, 6),
                SciPy.value("signal.lfilter(c(h(6)), 1, c(x(12)))"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1",
        "16, 4096",
        "33, 1",
        "64, 128",
        "129, 128",
        "1000, 7",
        "1000, 4096",
        "1025, 480",
        "4097, 32",
        "9000, 128",
        "300, 2000000000"
    })
    void piecesOfAnySizeGiveTheDefiningSums(int length, int block) {
        double[] taps = SciPy.h(length);
        double[] signal = SciPy.x(2 * length + 6000);
        double[] expected = sums(taps, signal);
        FirFilter.Stream stream = FirFilter.of(taps, block).open();
        for (Precision precision : Precision.values()) {
            for (int most : new int[] {3, 200, 20_000}) {
                stream.reset();
                precision.assertClose(inPieces(precision, stream, signal, 1, most), expected);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void complexTapsInPartitionsGiveTheDefiningSums(Precision precision) {
        double[] taps = SciPy.h(2 * 700);
        double[] signal = SciPy.x(2 * 3000);
        double[] expected = Arrays.copyOf(ConvolutionModesTest.complexSums(signal, taps), signal.length);
        precision.assertClose(inPieces(precision, FirFilter.ofComplex(taps, 32).open(), signal, 2, 500), expected);
    }

    @ParameterizedTest
    @CsvSource({"8, 64", "300, 4096", "700, 32"})
    void outliersReachOnlyTheirOwnOutputs(int length, int block) {
        double[] taps = SciPy.h(length);
        double[] signal = SciPy.x(9000);
        signal[0] = Double.NaN;
        Arrays.fill(signal, 1000, 1100, Double.NaN);
        signal[2500] = Double.POSITIVE_INFINITY;
        signal[2505] = Double.NEGATIVE_INFINITY;
        signal[4000] = 3e38f;
        signal[4000 + length + 1] = Double.NEGATIVE_INFINITY;
        signal[6500] = 1e20f;
        signal[8999] = Double.NaN;
        double[] expected = sums(taps, signal);
        FirFilter.Stream stream = FirFilter.of(taps, block).open();
        for (Precision precision : Precision.values()) {
            for (int most : new int[] {50, 9000}) {
                stream.reset();
                double[] actual = inPieces(precision, stream, signal, 1, most);
                // Each stretch is judged at its own scale.
                int[] ends = {0, 4000, 4000 + length, 6500, 6500 + length, 9000};
                for (int i = 1; i < ends.length; i++) {
                    precision.assertClose(
                            Arrays.copyOfRange(actual, ends[i - 1], ends[i]),
                            Arrays.copyOfRange(expected, ends[i - 1], ends[i]));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 10})
    void theOutputMayOverlapTheInput(int to) {
        double[] data = SciPy.x(3010);
        double[] expected = sums(SciPy.h(200), Arrays.copyOfRange(data, 5, 3005));
        FirFilter.of(SciPy.h(200), 64).open().apply(data, 5, data, to, 3000);
        Precision.DOUBLE.assertClose(Arrays.copyOfRange(data, to, to + 3000), expected);
    }

    @Test
    void shortFiltersAreDirectAndLongOnesPartitioned() {
        assertThat(FirFilter.of(new float[16], 4096).describe())
                .contains("direct sums")
                .doesNotContain("FFT", "partitions");
        assertThat(FirFilter.of(new float[88_200], 128).describe()).contains("partitions of 8192");
    }

    @Test
    void badInputIsRefusedAndChangesNothing() {
        refused(() -> FirFilter.of(new double[0], 1), "taps", "has 0");
        refused(() -> FirFilter.of(new double[] {1, 1 / 0.0}, 1), "taps[1]");
        refused(() -> FirFilter.of(new double[1], 0), "block", "0");
        refused(() -> FirFilter.ofComplex(new double[3], 1), "complex", "3");
        refused(
                () -> FirFilter.of(new double[1], 1).complex().open().apply(new float[3], new float[3]),
                "complex",
                "3");
        double[] taps = {1, 10};
        FirFilter.Stream stream = FirFilter.of(taps, 1).open();
        taps[1] = 0;
        double[] out = new double[1];
        stream.apply(new double[] {2}, out);
        refused(() -> stream.apply(new double[2], out), "out needs 2");
        refused(() -> stream.apply(out, 0, out, 0, -1), "-1");
        assertThatIllegalStateException()
                .isThrownBy(() -> stream.apply(new float[1], new float[1]))
                .withMessageContaining("reset");
        stream.apply(new double[] {3}, out);
        assertThat(out).containsExactly(23);
    }

    /** In place, in pieces of random sizes from 0 up. */
    private static double[] inPieces(
            Precision precision, FirFilter.Stream stream, double[] signal, int cellsInSample, int most) {
        Object data = Family.guarded(precision.type, signal);
        Random random = new Random(most);
        for (int done = 0, count; done < signal.length; done += cellsInSample * count) {
            count = Math.min((signal.length - done) / cellsInSample, random.nextInt(most + 1));
            Family.call(stream, "apply", data, Family.offset() + done, data, Family.offset() + done, count);
        }
        return Family.cells(data);
    }

    private static double[] sums(double[] taps, double[] signal) {
        double[] out = new double[signal.length];
        for (int j = 0; j < taps.length; j++) {
            for (int k = j; k < out.length; k++) {
                out[k] += taps[j] * signal[k - j];
            }
        }
        return out;
    }
}
