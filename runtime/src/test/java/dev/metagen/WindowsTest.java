package dev.metagen;

import static dev.metagen.PlanTest.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsTest {
    private static final Map<String, BiFunction<Integer, Boolean, double[]>> WINDOWS = Map.of(
            "\"hann\"", (n, symmetric) -> symmetric ? Windows.hann(n, true) : Windows.hann(n),
            "\"hamming\"", (n, symmetric) -> symmetric ? Windows.hamming(n, true) : Windows.hamming(n),
            "\"blackman\"", (n, symmetric) -> symmetric ? Windows.blackman(n, true) : Windows.blackman(n),
            "\"blackmanharris\"",
                    (n, symmetric) -> symmetric ? Windows.blackmanHarris(n, true) : Windows.blackmanHarris(n),
            "\"flattop\"", (n, symmetric) -> symmetric ? Windows.flatTop(n, true) : Windows.flatTop(n),
            "(\"kaiser\", 8.6)", (n, symmetric) -> symmetric ? Windows.kaiser(n, 8.6, true) : Windows.kaiser(n, 8.6),
            "(\"kaiser\", 40)", (n, symmetric) -> Windows.kaiser(n, 40, symmetric),
            "(\"tukey\", 0.5)", (n, symmetric) -> symmetric ? Windows.tukey(n, 0.5, true) : Windows.tukey(n, 0.5),
            "(\"tukey\", 0)", (n, symmetric) -> Windows.tukey(n, 0, symmetric),
            "(\"tukey\", 1)", (n, symmetric) -> Windows.tukey(n, 1, symmetric));

    @ParameterizedTest
    @CsvSource({"1, false", "7, false", "8, false", "7, true", "8, true"})
    void theyAreSciPys(int n, boolean symmetric) {
        WINDOWS.forEach((name, window) -> Precision.DOUBLE.assertClose(
                window.apply(n, symmetric), SciPy.value("signal.get_window(%s, %s, %s)", name, n, !symmetric)));
    }

    @Test
    void aKaiserWindowDoesNotOverflow() {
        assertThat(Windows.kaiser(3, 1e300, true)).containsExactly(0, 1, 0);
    }

    @Test
    void badParametersAreRefused() {
        refused(() -> Windows.hann(0), "is 0");
        refused(() -> Windows.kaiser(8, Double.NaN), "beta", "NaN");
        refused(() -> Windows.tukey(8, 1.5), "alpha", "1.5");
    }
}
