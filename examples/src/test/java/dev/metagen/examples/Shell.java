package dev.metagen.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs commands in a folder that holds only a copy of the command line's jar, and a {@code ./metagen} that starts it. */
record Shell(Path folder) {
    static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    static Shell in(Path folder) throws IOException {
        Files.copy(PROJECT.resolve("cli/target/metagen.jar"), folder.resolve("metagen.jar"));
        Path launcher = Files.writeString(
                folder.resolve("metagen"),
                "#!/bin/sh\nexec java -XX:TieredStopAtLevel=1 $METAGEN_OPTS -jar metagen.jar \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        return new Shell(folder);
    }

    /** Returns the standard output of a command that must succeed. */
    String run(String command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", command)
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        builder.environment()
                .merge(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin").toString(),
                        (path, jdk) -> jdk + File.pathSeparator + path);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as("%s%n%s%s", command, output, Files.readString(errors))
                .isZero();
        return output;
    }
}
