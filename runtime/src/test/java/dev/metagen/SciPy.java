package dev.metagen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that SciPy and librosa gave for the Python expressions in scipy.txt, and the inputs that those expressions name. */
final class SciPy {
    private static final Map<String, double[]> VALUES = read();

    private SciPy() {}

    static double[] value(String expression, Object... arguments) {
        String filled = expression.formatted(arguments).replace("true", "True").replace("false", "False");
        return Objects.requireNonNull(VALUES.get(filled), filled);
    }

    static double[] x(int cells) {
        return IntStream.range(0, cells)
                .mapToDouble(i -> Math.sin(0.37 * (1.0 * i * i) + 1))
                .toArray();
    }

    static double[] h(int cells) {
        return IntStream.range(0, cells)
                .mapToDouble(i -> Math.cos(0.91 * (1.0 * i * i)))
                .toArray();
    }

    private static Map<String, double[]> read() {
        try (InputStream in = SciPy.class.getResourceAsStream("scipy.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" -> "))
                    .collect(Collectors.toMap(
                            sides -> sides[0],
                            sides -> Stream.of(sides[1].split(" "))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
