package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.spec.transform.Transform;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Every option with every transform. */
class OptionSweepTest extends Sweep {
    private static final List<String> TRANSFORMS =
            Stream.of(Transform.values()).map(Transform::keyword).toList();

    /** None is a default. */
    private static final List<String> OPTIONS = List.of(
            "variant sequency",
            "variant 4",
            "variant 1",
            "variant integer",
            "variant linear",
            "variant gray",
            "form loops",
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

    @Exhaustive
    @ParameterizedTest
    @FieldSource("TRANSFORMS")
    void everyPairOfOptions(String transform) {
        for (int i = 0; i < OPTIONS.size(); i++) {
            for (String other : OPTIONS.subList(i, OPTIONS.size())) {
                checkPair(transform, OPTIONS.get(i), other);
            }
        }
    }

    @Exhaustive
    @ParameterizedTest
    @FieldSource("TRANSFORMS")
    void everyOptionWithVector(String transform) {
        for (String option : OPTIONS) {
            attempt(transform + " --sizes 8 --vector --" + option)
                    .ifPresent(code -> assertThat(code).contains("Columns("));
        }
    }

    @Exhaustive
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
}
