package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Verifies a kernel after the source of its original has been edited. */
class ChangedSourceTest extends InWorkspace {
    private static final String BODY = "return Math.min(Table.at(0) * a[0], 1e9) + 0.5 * b[0];";
    private static final String TABLE = "class Table { static double at(int i) { return 2 + i; } }";

    @BeforeEach
    void unroll() {
        work.write("Table.java", TABLE);
        write(BODY);
        work.generate("Loop.java --method run --sizes 1");
    }

    private void write(String body) {
        work.write(
                "Loop.java",
                "class Loop { static int calls; static double run(double[] a, double[] b) { " + body + " } }");
    }

    @Test
    void commentsAndLayoutAreNoChange() {
        write("// A \"note\".\n" + BODY.replace(" * ", " /* times */\n*"));
        assertThat(Workspace.METAGEN.verify(work.out())).doesNotContain("changed");
    }

    @Test
    void aChangeThatKeepsTheResultsIsNamedAndPasses() {
        work.write("Table.java", TABLE.replace("2 + i", "2 - i"));
        assertThat(Workspace.METAGEN.verify(work.out()))
                .contains("The source of Loop1 has changed", "Verified 2 files");
    }

    /** Apart from the first, samples would be unlikely to show these. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "return Math.min(3 * a[0], 1e9) + 0.5 * b[0];",
                "return Math.min(2 * Math.max(a[0], -1e308), 1e9) + 0.5 * b[0];",
                "if (a[0] == 123.456) return 0; " + BODY,
                "if (a.length > 1000) return 0; " + BODY,
                "if (a.length == 77) throw new Error(); " + BODY,
                "if (++calls == 1000000) return 0; " + BODY,
                "if (a == b) return 0; " + BODY,
                "b[0] = b[0]; " + BODY
            })
    void anyOtherChangeFails(String body) {
        write(body);
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out()))
                .hasMessageContainingAll("Loop1.run", "source has changed", "Unroll it again");
    }
}
