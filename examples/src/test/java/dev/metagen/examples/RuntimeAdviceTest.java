package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.Fft;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.Transform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuntimeAdviceTest {
    @ParameterizedTest
    @EnumSource
    void theGeneratorRecommendsJustThePlansThatExist(Transform transform) {
        assertThat(transform.hasRuntimePlan())
                .isEqualTo(Fft.class.getResource(Keyword.camelCase(transform.keyword()) + ".class") != null);
    }
}
