package dev.metagen.generator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.UUID;

/** Runs many commands, each with a stated outcome. Generation verifies each kernel against its definition. */
abstract class Sweep extends InWorkspace {
    /** The command must succeed. Returns its code without the headers. */
    String generated(String command) {
        Workspace fresh = fresh();
        try {
            return fresh.generate(command).kernels().stream()
                    .map(path -> fresh.kernel(path.replaceAll("kernels/|\\.java", "")))
                    .collect(joining())
                    .replaceAll("(?m)^//.*", "");
        } catch (MetagenException e) {
            throw new AssertionError(command + " should work, but: " + e.getMessage(), e);
        }
    }

    /** The command must be refused as bad input, for one of these reasons and with a remedy, and must write nothing. */
    void refused(String command, List<String> reasons) {
        Workspace fresh = fresh();
        assertThatThrownBy(() -> fresh.generate(command), "%s should be refused: %s", command, reasons)
                .as(command)
                .isInstanceOfSatisfying(
                        MetagenException.class,
                        e -> assertThat(e.isFailedCheck()).isFalse())
                .hasMessageFindingMatch(String.join("|", reasons))
                .hasMessageFindingMatch("[.?] [A-Za-z]");
        assertThat(fresh.out()).doesNotExist();
    }

    private Workspace fresh() {
        return new Workspace(work.folder().resolve(UUID.randomUUID().toString()));
    }
}
