package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Spark example as its page says, in local mode. */
@Tag("exhaustive")
class SparkIT {
    private static final String BROADCAST = """
            var serializer = org.apache.spark.SparkEnv.get().serializer();
            var kryo = serializer.newInstance();
            var tag = scala.reflect.ClassTag.<dev.metagen.Convolution>apply(dev.metagen.Convolution.class);
            var filter = dev.metagen.Convolution.linear(2, 2).with(new double[] {4, 5});
            StringJoiner filtered = new StringJoiner(" and ", "Filtered ", " under " + serializer.getClass().getSimpleName());
            for (int use = 0; use < 2; use++) {
                var broadcast = spark.broadcast(kryo.deserialize(kryo.serialize(filter, tag), tag));
                filtered.add(signals.map(line -> {
                    double[] out = new double[3];
                    broadcast.value().apply(new double[] {1, 2}, out);
                    return Arrays.toString(out);
                }).first());
                filter.apply(new double[2], new double[3]);
            }
            System.out.println(filtered);
            """;

    @Test
    void theSpectraAreTheKnownOnes(@TempDir Path folder) throws Exception {
        Shell shell = Shell.in(folder);
        shell.run("mkdir examples; cp -r '" + Shell.PROJECT.resolve("examples/spark") + "' examples");
        // This build's jars need not be installed.
        Path pom = folder.resolve("examples/spark/pom.xml");
        Files.writeString(
                pom,
                Files.readString(pom)
                        .replaceFirst(
                                "(?s)<dependency>\\s*<groupId>dev.metagen.*?</dependency>",
                                Matcher.quoteReplacement(
                                        jarOf("dev.metagen.Fft") + jarOf("dev.metagen.kernels.FftKernels"))));
        // A used plan and an unused one must survive a broadcast under Kryo. The job sends them through Kryo itself,
        // since local mode would hand over the same objects.
        Path job = folder.resolve("examples/spark/src/main/java/com/acme/Spectra.java");
        Files.writeString(job, Files.readString(job).replace("signals.map(", BROADCAST + "signals.map("));
        List<String> commands = Docs.blocks("examples/README.md", "sh");
        assertThat(shell.run(
                        "JAVA_TOOL_OPTIONS=-Dspark.serializer=org.apache.spark.serializer.KryoSerializer; export JAVA_TOOL_OPTIONS\n"
                                + commands.get(commands.size() - 1)))
                .contains(
                        "Filtered [4.0, 13.0, 10.0] and [4.0, 13.0, 10.0] under KryoSerializer",
                        "steady,8.0,0.0,0.0,0.0,0.0\nclick,1.0,1.0,1.0,1.0,1.0\ntone,0.0,0.0,4.0,0.0,0.0\nbuzz,0.0,0.0,0.0,0.0,8.0\n");
    }

    private static String jarOf(String type) throws Exception {
        return "<dependency><groupId>built</groupId><artifactId>" + type + "</artifactId><version>1</version>"
                + "<scope>system</scope><systemPath>" + Jars.of(type) + "</systemPath></dependency>";
    }
}
