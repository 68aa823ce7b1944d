package dev.metagen;

import static dev.metagen.PlanTest.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StftTest {
    @ParameterizedTest
    @CsvSource({"8, false", "8, true", "9, false", "9, true"})
    void bothDirectionsAreLibrosas(int n, boolean centered) {
        Stft stft = centered ? Stft.of(Windows.hann(n), 3).centered() : Stft.of(Windows.hann(n), 3);
        int frames = stft.frames(23);
        for (Precision precision : Precision.values()) {
            precision.assertClose(
                    precision.run(stft, "forward", SciPy.x(23), 2 * frames * stft.bins(), 23),
                    SciPy.value("librosa.stft(x(23), n_fft=%s, hop_length=3, center=%s).T", n, centered));
            // No signal has these spectra, so this tests the least squares.
            precision.assertClose(
                    precision.run(stft, "inverse", SciPy.x(10 * frames), 23, 23),
                    SciPy.value(
                            "librosa.istft(c(x(%s, 10)).T, n_fft=%s, hop_length=3, center=%s, length=23)",
                            frames, n, centered));
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "8, 16", "8, 17", "9, 9", "9, 16", "9, 17"})
    void welchIsSciPys(int n, int padded) {
        Stft stft = Stft.of(Windows.hann(n), 3).padTo(padded).centered();
        for (Precision precision : Precision.values()) {
            Object signal = Family.guarded(
                    precision.type,
                    DoubleStream.of(SciPy.x(50)).map(cell -> cell + 3).toArray());
            Object density = precision.garbage(stft.bins());
            Family.call(stft, "welch", signal, Family.offset(), 8000.0, density, Family.offset(), 50);
            precision.assertClose(
                    Family.cells(density),
                    SciPy.value(
                            "signal.welch(x(50) + 3, 8000, nperseg=%s, noverlap=%s, nfft=%s)[1]", n, n - 3, padded));
        }
    }

    /** The lengths reach each kind of real transform. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1",
        "2, 1, 2",
        "5, 9, 7",
        "18, 5, 18",
        "34, 34, 34",
        "400, 160, 512",
        "441, 100, 441",
        "1009, 500, 1009",
        "2048, 512, 2048",
        "30000, 9000, 32768"
    })
    void framesAreWindowedTransformsAndGiveTheSignalBack(int length, int hop, int n) {
        double[] window = new Random(n).doubles(length, 0.5, 1).toArray();
        for (int margin : new int[] {0, length / 2}) {
            Stft stft = margin > 0
                    ? Stft.of(window, hop).centered().padTo(n)
                    : Stft.of(window, hop).padTo(n);
            for (int samples : new int[] {0, length - 1, length, 3 * length + hop / 2}) {
                double[] signal = SciPy.x(samples);
                double[] expected = byJTransforms(signal, window, hop, margin, n);
                assertThat(2 * stft.frames(samples) * stft.bins()).isEqualTo(expected.length);
                int covered = expected.length == 0 ? 0 : (stft.frames(samples) - 1) * hop + length - margin;
                for (Precision precision : Precision.values()) {
                    precision.assertClose(precision.run(stft, "forward", signal, expected.length, samples), expected);
                    precision.assertClose(
                            precision.run(stft, "power", signal, expected.length / 2, samples), squared(expected));
                    if (hop <= length) {
                        precision.assertClose(
                                precision.run(stft, "inverse", expected, samples, samples),
                                Arrays.copyOf(Arrays.copyOf(signal, covered), samples));
                    }
                }
            }
        }
    }

    /** Blackman's first value is -1e-17, and dividing by it would give noise. */
    @Test
    void aSampleUnderAZeroOfTheWindowComesBackAsZero() {
        Stft stft = Stft.of(Windows.blackman(16), 4);
        double[] signal = SciPy.x(32);
        double[] spectra = Precision.DOUBLE.run(stft, "forward", signal, 90, 32);
        signal[0] = 0;
        Precision.DOUBLE.assertClose(Precision.DOUBLE.run(stft, "inverse", spectra, 32, 32), signal);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 100, 170})
    void aStreamHandsOverTheSameFramesAsTheyComplete(int hop) {
        Stft stft = Stft.of(Windows.hamming(100), hop).padTo(128).centered();
        double[] signal = SciPy.x(1000);
        double[] ended = Arrays.copyOf(signal, 1050);
        double[] whole = new double[2 * stft.frames(1000) * stft.bins()];
        stft.forward(signal, whole);
        Stft.Stream stream = stft.open();
        stream.power(new float[77], power -> assertThat(power).hasSize(65));
        assertThatIllegalStateException()
                .isThrownBy(() -> stream.forward(signal, frame -> {}))
                .withMessageContaining("float[]");
        stream.reset();
        List<double[]> frames = new ArrayList<>();
        Random random = new Random(hop);
        for (int done = 0, count; done < ended.length; done += count) {
            count = Math.min(ended.length - done, random.nextInt(random.nextBoolean() ? 3 : 300));
            stream.forward(ended, done, count, frame -> frames.add(frame.clone()));
            assertThat(frames).hasSize(done + count < 50 ? 0 : 1 + (done + count - 50) / hop);
        }
        assertThat(frames.stream().flatMapToDouble(DoubleStream::of).toArray()).isEqualTo(whole);
    }

    @Test
    void aPoolChangesNoBit() {
        Stft alone = Stft.of(Windows.hann(300), 70).centered();
        Stft shared = Stft.of(Windows.hann(300), 70).using(new ForkJoinPool(3)).centered();
        double[] signal = SciPy.x(100_001);
        int cells = alone.frames(signal.length) * alone.bins();
        double[] spectra = Precision.FLOAT.run(alone, "forward", signal, 2 * cells, signal.length);
        assertThat(Precision.FLOAT.run(shared, "forward", signal, 2 * cells, signal.length))
                .isEqualTo(spectra);
        assertThat(Precision.FLOAT.run(shared, "power", signal, cells, signal.length))
                .isEqualTo(Precision.FLOAT.run(alone, "power", signal, cells, signal.length));
        assertThat(Precision.FLOAT.run(shared, "inverse", spectra, signal.length, signal.length))
                .isEqualTo(Precision.FLOAT.run(alone, "inverse", spectra, signal.length, signal.length));
        double[][] densities = new double[2][alone.bins()];
        alone.welch(signal, 300, densities[0]);
        shared.welch(signal, 300, densities[1]);
        assertThat(densities[1]).isEqualTo(densities[0]);
        // The bins are 1 Hz apart, so they add up to the variance, which is 1/2 for a sine.
        assertThat(DoubleStream.of(densities[0]).sum()).isBetween(0.49, 0.51);
    }

    @Test
    void aNaNReachesOnlyItsFramesAndTheirSamples() {
        Stft stft = Stft.of(Windows.hann(64), 32).padTo(128);
        double[] signal = SciPy.x(320);
        signal[100] = Double.NaN;
        double[] spectra = Precision.DOUBLE.run(stft, "forward", signal, 9 * 130, 320);
        double[] back = Precision.DOUBLE.run(stft, "inverse", spectra, 320, 320);
        assertThat(IntStream.range(0, spectra.length)
                        .filter(i -> Double.isNaN(spectra[i]))
                        .map(i -> i / 130)
                        .distinct())
                .containsExactly(2, 3);
        assertThat(IntStream.range(0, 320).filter(i -> Double.isNaN(back[i])).toArray())
                .isEqualTo(IntStream.range(64, 160).toArray());
    }

    @Test
    void badInputIsRefusedBeforeAnyWrite() {
        double[] hann = Windows.hann(8);
        double[] out = SciPy.x(29);
        Stft stft = Stft.of(hann, 4);
        refused(() -> Stft.of(hann, 0), "hop", "0");
        refused(() -> Stft.of(new float[0], 1), "window", "has 0");
        refused(() -> Stft.of(new double[] {1, Double.NaN}, 1), "window[1]");
        refused(() -> stft.padTo(7), "8", "7");
        refused(() -> stft.frames(-1), "-1");
        refused(() -> stft.forward(new double[16], out), "spectra", "30", "29");
        refused(() -> stft.power(new double[28], out), "power", "30", "29");
        refused(() -> stft.power(out, 0, out, 7, 8), "overlap");
        refused(() -> stft.inverse(new double[59], out), "spectra", "60", "59");
        refused(() -> Stft.of(hann, 8).inverse(new double[100], out), "hop of 8");
        refused(() -> Stft.of(Windows.hamming(8), 9).inverse(new double[100], out), "hop of 9");
        refused(() -> stft.welch(new double[7], 1, out), "8", "7");
        refused(() -> stft.welch(new double[8], 0, out), "sample rate");
        refused(() -> Stft.of(hann, 1).padTo(1 << 26).forward(new double[100], out), "6241124538");
        refused(() -> stft.open().forward(out, 1, 29, frame -> {}), "30", "29");
        assertThat(out).isEqualTo(SciPy.x(29));
    }

    private static double[] byJTransforms(double[] signal, double[] window, int hop, int margin, int n) {
        DoubleFFT_1D fft = new DoubleFFT_1D(n);
        DoubleStream.Builder spectra = DoubleStream.builder();
        for (int start = -margin; start + window.length <= signal.length + margin; start += hop) {
            double[] frame = new double[2 * n];
            for (int i = Math.max(0, -start); i < window.length && start + i < signal.length; i++) {
                frame[2 * i] = window[i] * signal[start + i];
            }
            fft.complexForward(frame);
            Arrays.stream(frame, 0, 2 * (n / 2 + 1)).forEach(spectra);
        }
        return spectra.build().toArray();
    }

    static double[] squared(double[] bins) {
        return IntStream.range(0, bins.length / 2)
                .mapToDouble(k -> bins[2 * k] * bins[2 * k] + bins[2 * k + 1] * bins[2 * k + 1])
                .toArray();
    }
}
