package dev.metagen.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a project's dependencies for its loops. Maven would do that for every goal that asks, and fail on a module of the
 * same build that is not compiled yet.
 */
final class Dependencies {
    private final ProjectDependenciesResolver resolver;
    private final RepositorySystem repositories;
    private final MavenSession session;
    private final Consumer<String> warnings;
    private final Map<String, DependencyNode> nodes = new LinkedHashMap<>();

    /** The main code or the tests of a module of this build. */
    record Part(MavenProject module, Scope scope) {}

    /**
     * A dependency, which has a file or is a module of this project. An installed module that this run leaves out is
     * both.
     */
    record Entry(String name, @Nullable File file, @Nullable Part part) {}

    Dependencies(
            ProjectDependenciesResolver resolver,
            RepositorySystem repositories,
            MavenSession session,
            Consumer<String> warnings) {
        this.resolver = resolver;
        this.repositories = repositories;
        this.session = session;
        this.warnings = warnings;
    }

    /** The compiler's class path, and then what that needs to run. What cannot be resolved is left out, with a warning. */
    List<Entry> resolve(MavenProject project, Scope scope) {
        DependencyResolutionRequest request = new DefaultDependencyResolutionRequest(
                        project, session.getRepositorySession())
                .setResolutionFilter((node, parents) -> isNeeded(node, scope)
                        && part(node.getArtifact(), modules()).isEmpty());
        DependencyResolutionResult result;
        try {
            result = resolver.resolve(request);
        } catch (DependencyResolutionException e) {
            result = e.getResult();
        }
        Optional.ofNullable(result.getDependencyGraph()).ifPresent(root -> collect(root, scope));
        List<Entry> entries = new ArrayList<>();
        nodes.values().stream()
                .sorted(Comparator.comparing(
                        node -> !scope.sees(node.getDependency().getScope())))
                .forEach(node -> entry(node.getArtifact()).ifPresent(entries::add));
        return entries;
    }

    /** A module that is left out of this run still has its sources at hand. */
    List<File> sourcesOf(String name) {
        DependencyNode node = nodes.get(name);
        if (node == null) {
            return List.of();
        }
        Artifact artifact = node.getArtifact();
        Optional<Part> part = part(artifact, allModules());
        Artifact sources = new DefaultArtifact(
                artifact.getGroupId(),
                artifact.getArtifactId(),
                artifact.getClassifier().equals("tests") ? "test-sources" : "sources",
                "jar",
                artifact.getVersion());
        try {
            ArtifactRequest request = new ArtifactRequest(sources, node.getRepositories(), node.getRequestContext());
            return List.of(repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile());
        } catch (ArtifactResolutionException e) {
            if (part.isEmpty()) {
                warnings.accept("The sources of " + name + " cannot be resolved: " + e.getMessage());
            }
            return part.map(found -> found.scope().roots(found.module())).orElse(List.of());
        }
    }

    private void collect(DependencyNode parent, Scope scope) {
        for (DependencyNode node : parent.getChildren()) {
            if (!isNeeded(node, scope) || nodes.putIfAbsent(name(node.getArtifact()), node) == null) {
                collect(node, scope);
            }
        }
    }

    private Optional<Entry> entry(Artifact artifact) {
        File file = artifact.getFile();
        Part part = part(artifact, allModules()).orElse(null);
        if (file == null && part == null) {
            warnings.accept("The dependency " + name(artifact) + " cannot be resolved, so loops cannot use it.");
        }
        boolean usable = file == null
                ? part != null
                : file.isDirectory() || file.getName().endsWith(".jar");
        return usable ? Optional.of(new Entry(name(artifact), file, part)) : Optional.empty();
    }

    /** An IDE's session may have neither list. */
    private List<MavenProject> modules() {
        return Objects.requireNonNullElse(session.getProjects(), List.of());
    }

    private List<MavenProject> allModules() {
        return Objects.requireNonNullElse(session.getAllProjects(), modules());
    }

    private static boolean isNeeded(DependencyNode node, Scope scope) {
        return node.getDependency() != null
                && !node.getArtifact().getExtension().equals("pom")
                && (scope.sees(node.getDependency().getScope())
                        || node.getDependency().getScope().equals("runtime"));
    }

    private static Optional<Part> part(Artifact artifact, List<MavenProject> modules) {
        return !List.of("", "tests").contains(artifact.getClassifier())
                ? Optional.empty()
                : modules.stream()
                        .filter(module -> module.getGroupId().equals(artifact.getGroupId())
                                && module.getArtifactId().equals(artifact.getArtifactId())
                                && module.getVersion().equals(artifact.getBaseVersion()))
                        .findFirst()
                        .map(module -> new Part(module, artifact.getClassifier().isEmpty() ? Scope.MAIN : Scope.TEST));
    }

    private static String name(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion()
                + (artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier());
    }
}
