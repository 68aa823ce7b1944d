package dev.metagen.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.project.MavenProject;

/** The main code of a module, or its tests. */
enum Scope {
    MAIN("default-compile", List.of("compile", "provided", "system")),
    TEST("default-testCompile", List.of("compile", "provided", "system", "runtime", "test"));

    private final String compilation;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> visible;

    Scope(String compilation, List<String> visible) {
        this.compilation = compilation;
        this.visible = visible;
    }

    /** The execution of the compiler plugin. */
    String compilation() {
        return compilation;
    }

    /** Whether the compiler sees a dependency of this scope. */
    boolean sees(String dependencyScope) {
        return visible.contains(dependencyScope);
    }

    List<File> roots(MavenProject module) {
        return (this == MAIN ? module.getCompileSourceRoots() : module.getTestCompileSourceRoots())
                .stream()
                        .map(root -> module.getBasedir()
                                .toPath()
                                .resolve(root)
                                .normalize()
                                .toFile())
                        .toList();
    }

    File classes(MavenProject module) {
        return new File(
                this == MAIN
                        ? module.getBuild().getOutputDirectory()
                        : module.getBuild().getTestOutputDirectory());
    }
}
