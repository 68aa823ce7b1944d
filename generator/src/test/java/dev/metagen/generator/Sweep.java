package dev.metagen.generator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.UUID;

/** Generation verifies each kernel against its definition, so in a sweep it must only succeed, or refuse clearly. */
abstract class Sweep extends InWorkspace {
    /** The code without its header, or empty after a refusal that gives a cause and a remedy. */
    Optional<String> attempt(String command) {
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
