package dev.metagen.generator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.verifier.spec.Transform;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generation verifies each kernel against its definition, so here it must only succeed, or refuse clearly. */
class SweepTest extends InWorkspace {
    private static final List<String> TRANSFORMS =
            List.of("fft", "real-fft", "hartley", "walsh", "dct", "dst", "haar", "slant", "ntt", "convolution");

    /** None is a default. */
    private static final List<String> OPTIONS = List.of(
            "variant sequency",
            "variant 4",
            "variant 1",
            "variant integer",
            "variant linear",
            "algorithm radix4-dif",
            "algorithm transform",
            "type float",
            "type int",
            "direction inverse",
            "norm ortho",
            "norm none",
            "sign +1",
            "layout split",
            "layout packed",
            "input-order gray",
            "output-order revbin",
            "nonzero-inputs 0..2",
            "outputs 1,3",
            "modulus 17",
            "root 372528824",
            "stride",
            "fma",
            "trace",
            "name Other",
            "strict",
            "arg a=1");

    static Stream<String> variants() {
        return Stream.of(Transform.values())
                .flatMap(transform -> transform.variants().stream()
                        .map(variant -> transform.keyword()
                                + (transform.variants().size() > 1 ? " --variant " + variant.keyword() : "")));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everyVariant(String command) {
        assertThat(work.generate(command + " --sizes 5..8").kernels()).isNotEmpty();
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("variants")
    void everyVariantWithEveryNormAndInTwoDimensions(String command) {
        int verified = 0;
        for (String norm : List.of("", " --norm ortho", " --norm forward", " --norm none")) {
            for (String sizes : List.of("1..33", "8x8,4x8,2x1", "3x5")) {
                verified += attempt(command + norm + " --sizes " + sizes).isPresent() ? 1 : 0;
            }
        }
        assertThat(verified).isPositive();
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @ValueSource(strings = {"fft", "real-fft", "hartley"})
    void everyLengthTo128(String transform) {
        assertThat(work.generate(transform + " --sizes 1..128").kernels()).hasSize(128);
    }

    @Tag("exhaustive")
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

    @Test
    void aSeededSampleOfPairsOfOptions() {
        Random random = new Random(8);
        for (int i = 0; i < 150; i++) {
            checkPair(
                    TRANSFORMS.get(i % TRANSFORMS.size()),
                    OPTIONS.get(random.nextInt(OPTIONS.size())),
                    OPTIONS.get(random.nextInt(OPTIONS.size())));
        }
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @FieldSource("TRANSFORMS")
    void everyPairOfOptions(String transform) {
        for (int i = 0; i < OPTIONS.size(); i++) {
            for (String other : OPTIONS.subList(i, OPTIONS.size())) {
                checkPair(transform, OPTIONS.get(i), other);
            }
        }
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @FieldSource("TRANSFORMS")
    void everyOptionWithVector(String transform) {
        for (String option : OPTIONS) {
            attempt(transform + " --sizes 8 --vector --" + option)
                    .ifPresent(code -> assertThat(code).contains("Columns("));
        }
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @FieldSource("TRANSFORMS")
    void noOptionIsIgnored(String transform) {
        String plain = attempt(transform + " --sizes 8").orElseThrow();
        for (String option : OPTIONS) {
            // These ask for what is so anyway: an orthonormal transform, or a root that leads to the default one.
            boolean restates =
                    (transform.matches("haar|slant") && option.equals("norm ortho")) || option.startsWith("root");

            String command = transform + " --sizes 8 --" + option;
            attempt(command).filter(code -> !restates).ifPresent(code -> {
                // The algorithm that is asked for may be the best one.
                if (option.startsWith("algorithm")) {
                    assertThat(work.rows(command)).allMatch(row -> option.endsWith(row.get("algorithm")));
                } else {
                    assertThat(code).as(option).isNotEqualTo(plain);
                }
            });
        }
    }

    private void checkPair(String transform, String one, String other) {
        attempt(transform + " --sizes 8 --" + one + (one.equals(other) ? "" : " --" + other))
                .ifPresent(code -> assertThat(code).contains("public static void"));
    }

    /** The code without its header, or empty after a refusal that gives a cause and a remedy. */
    private Optional<String> attempt(String command) {
        Workspace fresh = new Workspace(work.folder().resolve(UUID.randomUUID().toString()));
        try {
            return Optional.of(fresh.generate(command).kernels().stream()
                    .map(path -> fresh.kernel(path.replaceAll("kernels/|\\.java", "")))
                    .collect(joining())
                    .replaceAll("(?m)^//.*", ""));
        } catch (MetagenException e) {
            assertThat(e.isFailedCheck()).as("%s: %s", command, e.getMessage()).isFalse();
            assertThat(e.getMessage())
                    .as(command)
                    .containsPattern("[.?] [A-Za-z]")
                    .doesNotContain("Exception");
            assertThat(fresh.out()).doesNotExist();
            return Optional.empty();
        }
    }
}
