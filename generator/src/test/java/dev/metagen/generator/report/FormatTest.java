package dev.metagen.generator.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatTest {
    @Test
    void aSpreadsheetNeverRunsACell() {
        assertThat(Stream.of("=1+1", "@a", "a,\"b\"", -3).map(Format::csv))
                .containsExactly("'=1+1", "'@a", "\"a,\"\"b\"\"\"", "-3");
    }
}
