package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.SignatureBuilder;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks every call of the runtime against the list of what Android has. */
class AndroidApiIT {
    /** These run only on a JVM with the Vector API, or find out whether this is one. */
    private static final String FOR_VECTORS =
            ".*(internal/jvm/\\w+|kernels/(VectorAccess|TwoSources|\\w+(Vector|Fallback)\\d+\\w*))\\.class.*";

    @Test
    void theRuntimeNeedsApi26(@TempDir Path folder) throws Exception {
        Jars.copyTo(folder);
        assertThat(missing(26, folder.resolve("runtime.jar"), folder.resolve("kernels.jar")))
                .anyMatch(call -> call.contains("ModuleLayer"))
                .filteredOn(call -> !call.matches(FOR_VECTORS))
                .isEmpty();
    }

    /** The calls that these classes make to anything that Android lacks at this level, and that D8 does not supply. */
    static List<String> missing(int level, Path... classes) throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintWriterLogger logger = new PrintWriterLogger(new PrintStream(log, true));
        // If the checker ignored our own classes, it would also miss the methods that they inherit from the JDK.
        ByteArrayOutputStream known = new ByteArrayOutputStream();
        try (InputStream android =
                Files.newInputStream(Path.of("target/dependency/gummy-bears-api-" + level + ".signature"))) {
            SignatureBuilder builder = new SignatureBuilder(new InputStream[] {android}, known, logger);
            for (Path path : classes) {
                builder.process(path.toFile());
            }
            builder.close();
        }
        // D8 turns records into plain classes.
        SignatureChecker checker = new SignatureChecker(
                new ByteArrayInputStream(known.toByteArray()), Set.of("java.lang.Record", "jdk.incubator.*"), logger);
        checker.setSourcePath(List.of());
        for (Path path : classes) {
            checker.process(path.toFile());
        }
        return log.toString()
                .lines()
                .filter(line -> line.contains("Undefined reference"))
                .toList();
    }
}
