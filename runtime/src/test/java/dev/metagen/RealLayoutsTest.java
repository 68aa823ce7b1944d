package dev.metagen;

import static dev.metagen.PlanTest.refused;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jtransforms.dct.DoubleDCT_1D;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packed and the full spectra of {@link RealFft}, and what docs/migrating.md says of JTransforms. */
class RealLayoutsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 15, 18, 64, 101, 1000, 2048, 2205})
    void theLayoutsAreThoseOfJTransforms(int n) {
        double[] signal = SciPy.x(n);
        double[] packed = signal.clone();
        double[] full = Arrays.copyOf(signal, 2 * n);
        new DoubleFFT_1D(n).realForward(packed);
        new DoubleFFT_1D(n).realForwardFull(full);
        RealFft plan = RealFft.of(n);
        int at = Family.offset();
        for (Precision precision : Precision.values()) {
            Object data = Family.guarded(precision.type, signal);
            Family.call(plan, "forwardPacked", data, at);
            precision.assertClose(Family.cells(data), packed);
            Family.call(plan, "inversePacked", data, at);
            precision.assertClose(Family.cells(data), signal);
            precision.assertClose(precision.run(plan, "forwardFull", signal, 2 * n), full);
            data = Family.guarded(precision.type, Arrays.copyOf(signal, 2 * n));
            Family.call(plan, "forwardFull", data, at, data, at);
            precision.assertClose(Family.cells(data), full);
        }
    }

    @Test
    void theFullSpectrumOfAShapeIsTheComplexOne() {
        Shape cube = Shape.of(4, 5, 6);
        for (Shape shape :
                List.of(cube, cube.along(2, 0), cube.along(0, 2, 1), cube.along(1), Shape.of(3, 2), Shape.of(5, 1))) {
            double[] signal = SciPy.x(shape.size());
            double[] complex = new double[2 * signal.length];
            Arrays.setAll(complex, i -> i % 2 == 0 ? signal[i / 2] : 0);
            Precision.DOUBLE.assertClose(
                    Precision.DOUBLE.run(RealFft.of(shape, Norm.ORTHO), "forwardFull", signal, complex.length),
                    Kind.FFT.sums(shape, Norm.ORTHO, complex));
        }
        assertThatIllegalStateException().isThrownBy(() -> RealFft.of(cube).forwardPacked(new double[120]));
        refused(() -> RealFft.of(cube).forwardFull(new double[120], new double[239]), "240", "239");
    }

    @ParameterizedTest
    @CsvSource({"8, 0.5", "64, 0.5", "12, 1", "15, 1", "1009, 1"})
    void unscaledJTransformsGivesHalfOfOursAtPowersOfTwo(int n, double factor) {
        double[] theirs = SciPy.x(n);
        double[] ours = SciPy.x(n);
        new DoubleFFT_1D(n).realInverse(theirs, false);
        RealFft.of(n, Norm.NONE).inversePacked(ours);
        Precision.DOUBLE.assertClose(
                DoubleStream.of(ours).map(cell -> factor * cell).toArray(), theirs, n);
        theirs = SciPy.x(n);
        ours = SciPy.x(n);
        new DoubleDCT_1D(n).forward(theirs, false);
        Dct.of(n, Norm.NONE).forward(ours);
        Precision.DOUBLE.assertClose(
                DoubleStream.of(ours).map(cell -> factor * cell).toArray(), theirs, n);
        theirs = SciPy.x(n);
        ours = SciPy.x(n);
        new DoubleFFT_1D(n).realInverse(theirs, true);
        RealFft.of(n).inversePacked(ours);
        Precision.DOUBLE.assertClose(ours, theirs);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 15})
    void theFullInverseIsTheConjugateOfTheFullSpectrum(int n) {
        double[] theirs = Arrays.copyOf(SciPy.x(n), 2 * n);
        double[] ours = theirs.clone();
        new DoubleFFT_1D(n).realInverseFull(theirs, true);
        RealFft.of(n, Norm.FORWARD).forwardFull(ours, ours);
        Arrays.setAll(ours, i -> i % 2 == 0 ? ours[i] : -ours[i]);
        Precision.DOUBLE.assertClose(ours, theirs);
    }
}
