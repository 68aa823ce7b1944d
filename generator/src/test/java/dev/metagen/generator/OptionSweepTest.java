package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.metagen.spec.transform.Transform;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Every option with every transform. */
class OptionSweepTest extends Sweep {
    private static final List<String> TRANSFORMS =
            Stream.of(Transform.values()).map(Transform::keyword).toList();

    private static final List<String> OPTIONS = List.copyOf(OptionRules.TRANSFORMS_WITH.keySet());

    /** Most pairs do not go together, so the sample has as many that must work as that must be refused. */
    @Test
    void aSeededSampleOfPairsOfOptions() {
        Random random = new Random(8);
        for (int i = 0; i < 6 * TRANSFORMS.size(); ) {
            String transform = TRANSFORMS.get(i / 6);
            List<String> pair = random.ints(2, 0, OPTIONS.size())
                    .distinct()
                    .mapToObj(OPTIONS::get)
                    .toList();
            if (OptionRules.objections(transform, pair).isEmpty() == (i % 2 == 0)) {
                check(transform, pair, "public static void");
                i++;
            }
        }
    }

    @Exhaustive
    @ParameterizedTest
    @FieldSource("TRANSFORMS")
    void everyPairOfOptions(String transform) {
        assertAll(IntStream.range(0, OPTIONS.size())
                .boxed()
                .flatMap(i -> OPTIONS.stream()
                        .skip(i)
                        .map(other -> () -> check(
                                transform,
                                Stream.of(OPTIONS.get(i), other).distinct().toList(),
                                "public static void"))));
    }

    @Exhaustive
    @ParameterizedTest
    @FieldSource("TRANSFORMS")
    void everyOptionWithVector(String transform) {
        assertAll(OPTIONS.stream().map(option -> () -> check(transform, List.of("vector", option), "Columns(")));
    }

    @Exhaustive
    @ParameterizedTest
    @FieldSource("TRANSFORMS")
    void noOptionIsIgnored(String transform) {
        String plain = generated(transform + " --sizes 8");
        for (String option : OPTIONS) {
            // These ask for what is so anyway: an orthonormal transform, or a root that leads to the default one.
            boolean restates =
                    (transform.matches("haar|slant") && option.equals("norm ortho")) || option.startsWith("root");
            String command = transform + " --sizes 8 --" + option;
            if (restates || !OptionRules.objections(transform, List.of(option)).isEmpty()) {
                continue;
            }
            // The algorithm that is asked for may be the best one.
            if (option.startsWith("algorithm")) {
                assertThat(work.rows(command)).allMatch(row -> option.endsWith(row.get("algorithm")));
            } else {
                assertThat(generated(command)).as(option).isNotEqualTo(plain);
            }
        }
    }

    private void check(String transform, List<String> options, String expected) {
        String command = transform + " --sizes 8 --" + String.join(" --", options);
        List<String> objections = OptionRules.objections(transform, options);
        if (objections.isEmpty()) {
            assertThat(generated(command)).as(command).contains(expected);
        } else {
            refused(command, objections);
        }
    }
}
