package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.spec.transform.Transform;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every transform, over its sizes and variants. */
class SweepTest extends Sweep {
    static Stream<String> variants() {
        return Stream.of(Transform.values())
                .flatMap(transform -> transform.variants().stream()
                        .map(variant -> transform.keyword()
                                + (transform.variants().size() > 1 ? " --variant " + variant.keyword() : "")));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("variants")
    void everyVariant(String command) {
        assertThat(work.generate(command + " --sizes 5..8").kernels()).isNotEmpty();
    }

    @Exhaustive
    @ParameterizedTest
    @MethodSource("variants")
    void everyVariantWithEveryNormAndInTwoDimensions(String command) {
        String transform = command.split(" ")[0];
        for (String norm : List.of("backward", "ortho", "forward", "none")) {
            // Without a norm, each direction has the unscaled code that "backward" or "forward" gives it.
            for (String sizes : List.of(norm.equals("none") ? "1..8" : "1..33", "8x8,4x8,2x1", "3x5")) {
                boolean hasNorm = switch (transform) {
                    case "convolution" -> false;
                    case "haar", "slant" -> norm.equals("ortho") && !command.endsWith("integer");
                    case "ntt" -> !norm.equals("ortho");
                    default -> true;
                };
                boolean hasSizes = !sizes.contains("x")
                        || transform.matches("fft|hartley|dct|dst")
                        || (transform.matches("walsh|haar|slant") && !sizes.equals("3x5"));
                // A DCT of type 1 starts at length 2.
                String list = command.equals("dct --variant 1") ? sizes.replace("2x1", "2x2") : sizes;
                String line = command + " --sizes " + list + (norm.equals("backward") ? "" : " --norm " + norm);
                if (!hasNorm && !norm.equals("backward")) {
                    refused(line, List.of("\\bnorm\\b"));
                } else if (!hasSizes) {
                    refused(line, List.of("Size \\d+x\\d+ is not supported"));
                } else {
                    assertThat(generated(line)).as(line).contains("public static void");
                }
            }
        }
    }

    @Exhaustive
    @ParameterizedTest
    @ValueSource(strings = {"fft", "real-fft", "hartley"})
    void everyLengthTo128(String transform) {
        assertThat(work.generate(transform + " --sizes 1..128").kernels()).hasSize(128);
    }

    /** Nested convolutions lose the most accuracy, and a cosine transform's twiddles come on top. */
    @Exhaustive
    @ParameterizedTest
    @ValueSource(strings = {"2", "4"})
    void cosineTransformsOfLongerPrimes(String variant) {
        assertThat(work.generate("dct --norm ortho --type double,float --sizes 46,58,67,89 --variant " + variant)
                        .kernels())
                .hasSize(4);
    }

    @Exhaustive
    @ParameterizedTest
    @ValueSource(
            strings = {
                "fft --sizes 4096 --direction forward",
                "hartley --sizes 4096 --type float",
                "walsh --sizes 4096 --type int",
                "ntt --sizes 256",
                "dct --sizes 32x32",
                "fft --sizes 251 --type float --layout split"
            })
    void largeSizes(String command) {
        assertThat(work.generate(command).kernels()).hasSize(1);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"fft", "hartley", "walsh"})
    void everyAlgorithm(String transform) {
        List<Map<String, String>> rows = work.rows(transform + " --sizes 7..12 --direction forward --algorithm all");
        assertThat(rows).extracting(row -> row.get("algorithm")).contains("radix2-dit", "radix2-dif");
    }

    @Test
    void vectorForms() {
        List<Request> requests = Stream.of(
                        "dct --sizes 8 --type double,float",
                        "fft --sizes 16 --layout split --fma",
                        "real-fft --sizes 6",
                        "convolution --sizes 3")
                .map(command -> work.request(command + " --vector"))
                .toList();
        assertThat(Workspace.METAGEN
                        .generate(requests, Destination.of(work.out()))
                        .kernels())
                .contains("kernels/Dct8Vector.java", "kernels/Fft16Vector.java");
        assertThat(work.kernel("Dct8Vector")).contains("forwardColumns(double[] data, int offset, int columns)");
    }
}
