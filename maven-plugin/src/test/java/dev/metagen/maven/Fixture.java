package dev.metagen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Lets a fixture's script edit its project and build it again. */
public final class Fixture {
    private final Path project;
    private final Path repository;

    /** Added to the options of Maven's JVM. */
    public String jvmOptions = "";

    public Fixture(File project, File repository) {
        this.project = project.toPath();
        this.repository = repository.toPath();
    }

    /** Returns the log of a build that must pass. */
    public String build(String arguments) throws Exception {
        return run(arguments, true);
    }

    /** Returns the log of a build that must fail. */
    public String fail(String arguments) throws Exception {
        return run(arguments, false);
    }

    public void edit(String file, String old, String replacement) throws IOException {
        assertThat(project.resolve(file)).content().contains(old);
        Files.writeString(
                project.resolve(file), Files.readString(project.resolve(file)).replace(old, replacement));
    }

    /** For sources that the formatter and the linter would not take. */
    public void write(String file, String charset, String text) throws IOException {
        Files.createDirectories(project.resolve(file).getParent());
        Files.writeString(project.resolve(file), text, Charset.forName(charset));
    }

    /** Makes a jar of one class, with no sources. */
    public void jar(String jar, String file, String text) throws IOException {
        Path folder = Files.createTempDirectory(project, "jar");
        write(folder.resolve(file).toString(), "UTF-8", text);
        tool(
                "javac",
                "--release",
                "8",
                "-d",
                folder + "/classes",
                folder.resolve(file).toString());
        tool("jar", "cf", project.resolve(jar).toString(), "-C", folder + "/classes", ".");
    }

    /** What a generated method such as {@code Loop1.run} makes of the array {1}. */
    public double resultOfKernel(String folder, String method) throws Exception {
        String[] names = method.split("\\.");
        Path classes = Files.createTempDirectory(project, "classes");
        tool(
                "javac",
                "-proc:none",
                "-d",
                classes.toString(),
                project.resolve(folder + "/kernels/" + names[0] + ".java").toString());
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            double[] x = {1};
            loader.loadClass("kernels." + names[0])
                    .getMethod(names[1], double[].class)
                    .invoke(null, x);
            return x[0];
        }
    }

    /** The one that OTHER_JDK names, or one that is installed beside this JDK. */
    public static Optional<Path> jdk25() throws IOException {
        try (Stream<Path> neighbours =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            return Stream.concat(Stream.ofNullable(System.getenv("OTHER_JDK")).map(Path::of), neighbours)
                    .filter(home -> Jdk.of(home.resolve("bin/javac"))
                            .filter(jdk -> jdk.feature() == 25)
                            .isPresent())
                    .findFirst();
        }
    }

    /** The Java files under a folder, each with its text and, if wanted, its modification time. */
    public Map<String, String> sources(String folder, boolean times) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(project.resolve(folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                sources.put(
                        project.resolve(folder).relativize(file).toString().replace('\\', '/'),
                        Files.readString(file) + (times ? Files.getLastModifiedTime(file) : ""));
            }
        }
        return sources;
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private String run(String arguments, boolean passes) throws Exception {
        String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", launcher).toString(),
                "-B",
                "-s",
                repository.resolveSibling("it/interpolated-settings.xml").toString(),
                "-Dmaven.repo.local=" + repository));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + jvmOptions);
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        Process maven = builder.start();
        String log = new String(maven.getInputStream().readAllBytes(), UTF_8);
        assertThat(maven.waitFor() == 0).as(log).isEqualTo(passes);
        assertThat(log).doesNotContain("\tat ");
        return log;
    }
}
