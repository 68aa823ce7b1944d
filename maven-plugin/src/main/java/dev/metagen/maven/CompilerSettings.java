package dev.metagen.maven;

import static java.util.stream.Collectors.toMap;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What the compiler plugin will do with some of a module's sources: which JDK it takes, and which charset. */
final class CompilerSettings {
    private static final int FIRST_WITH_UTF_8 = 18;

    private final MavenProject module;
    private final MavenSession session;
    private final ToolchainManager toolchains;
    private final List<Xpp3Dom> configurations;

    CompilerSettings(MavenProject module, Scope scope, MavenSession session, ToolchainManager toolchains) {
        this.module = module;
        this.session = session;
        this.toolchains = toolchains;
        Plugin plugin = module.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        configurations = plugin == null
                ? List.of()
                : Stream.of(plugin.getExecutionsAsMap().get(scope.compilation()), plugin)
                        .filter(Objects::nonNull)
                        .map(ConfigurationContainer::getConfiguration)
                        .filter(Objects::nonNull)
                        .map(Xpp3Dom.class::cast)
                        .toList();
    }

    /** Empty for the JDK that runs Maven. */
    Optional<Jdk> jdk() {
        Optional<String> executable = text("fork", "maven.compiler.fork")
                .filter(Boolean::parseBoolean)
                .flatMap(fork -> text("executable", "maven.compiler.executable"));
        return executable
                .or(() -> toolchain().map(toolchain -> toolchain.findTool("javac")))
                .flatMap(javac -> Jdk.of(module.getBasedir().toPath().resolve(javac)));
    }

    Optional<Charset> statedEncoding() {
        List<String> arguments = element("compilerArgs").stream()
                .flatMap(list -> Stream.of(list.getChildren()))
                .map(argument -> String.valueOf(argument.getValue()).strip())
                .toList();
        int flag = arguments.lastIndexOf("-encoding");
        return (flag >= 0 && flag + 1 < arguments.size()
                        ? Optional.of(arguments.get(flag + 1))
                        : text("encoding", "encoding").or(() -> property("project.build.sourceEncoding")))
                .map(this::charset);
    }

    Charset encoding() {
        return statedEncoding()
                .or(() -> jdk().map(jdk -> charset(
                        jdk.feature() >= FIRST_WITH_UTF_8 ? "UTF-8" : System.getProperty("native.encoding", "UTF-8"))))
                .orElse(Charset.defaultCharset());
    }

    private Optional<Toolchain> toolchain() {
        return element("jdkToolchain")
                .flatMap(wanted -> toolchains.getToolchains(session, "jdk", requirements(wanted)).stream()
                        .findFirst())
                .or(() -> Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session)));
    }

    private static Map<String, String> requirements(Xpp3Dom wanted) {
        return Stream.of(wanted.getChildren())
                .collect(toMap(Xpp3Dom::getName, child -> String.valueOf(child.getValue()), (first, last) -> last));
    }

    private Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new Failure("Java knows no encoding '" + name + "', which " + module.getArtifactId()
                    + " gives for its sources. Set project.build.sourceEncoding to one such as UTF-8.");
        }
    }

    private Optional<Xpp3Dom> element(String name) {
        return configurations.stream()
                .map(configuration -> configuration.getChild(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** An expression that Maven has left unresolved has no value, and counts as not given. */
    private Optional<String> text(String element, String property) {
        return element(element)
                .map(Xpp3Dom::getValue)
                .filter(value -> !value.isBlank() && !value.startsWith("${"))
                .or(() -> property(property));
    }

    private Optional<String> property(String name) {
        return Stream.of(session.getUserProperties(), session.getSystemProperties(), module.getProperties())
                .map(properties -> properties.getProperty(name, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
