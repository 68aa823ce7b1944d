package dev.metagen.generator.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.javaparser.ast.body.TypeDeclaration;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds classes by name, and parses a file when its first class is asked for. Not thread-safe. */
public final class SourcePath {
    private final List<Root> roots;
    private final Map<String, Optional<SourceClass>> topLevel = new HashMap<>();

    /** A folder, a jar or anything else that holds sources in their packages' folders. */
    @FunctionalInterface
    public interface Root {
        /** Reads a file such as {@code com/acme/Filter.java}, if it is there. */
        @Nullable
        SourceUnit read(String path);

        /**
         * The files of this name, such as {@code Filter.java}, in any package. The list is only for suggestions in
         * messages, and may be incomplete.
         */
        default List<String> filesNamed(String fileName) {
            return List.of();
        }

        /** Reads the file of another name that declares a top-level class. The folder is empty, or ends in a slash. */
        default @Nullable SourceUnit readDeclaring(String folder, String simpleName) {
            return null;
        }
    }

    public SourcePath(List<Root> roots) {
        this.roots = List.copyOf(roots);
    }

    /** The sources that are shipped beside the classes of {@code loader}. */
    public static Root resources(ClassLoader loader) {
        return path -> {
            try (InputStream in = loader.getResourceAsStream(path)) {
                String fileName = path.substring(path.lastIndexOf('/') + 1);
                return in == null ? null : new SourceUnit(fileName, null, new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** Makes a file's top-level classes known, and returns them. */
    public List<SourceClass> add(SourceUnit unit) {
        List<SourceClass> classes = new ArrayList<>();
        Imports imports = new Imports(this, unit);
        for (TypeDeclaration<?> declaration : unit.tree().getTypes()) {
            SourceClass type = new SourceClass(imports, null, declaration);
            topLevel.put(unit.qualify(declaration.getNameAsString()), Optional.of(type));
            classes.add(type);
        }
        return classes;
    }

    /** The top-level classes that have been read. */
    public Stream<SourceClass> loaded() {
        return topLevel.values().stream().flatMap(Optional::stream).toList().stream();
    }

    /** The qualified names of the classes with this simple name: top-level ones, and those nested in files that have been read. */
    public List<String> classesNamed(String simpleName) {
        return Stream.concat(
                        loaded().flatMap(SourceClass::withNested)
                                .filter(type -> type.toString().equals(simpleName))
                                .map(type -> type.binaryName().replace('$', '.')),
                        roots.stream()
                                .flatMap(root -> root.filesNamed(simpleName + ".java").stream())
                                .map(file -> file.replaceFirst("\\.java$", "").replace('/', '.'))
                                .filter(name -> find(name) != null))
                .distinct()
                .sorted()
                .toList();
    }

    /** Finds a top-level or nested class by its qualified name. */
    public @Nullable SourceClass find(String name) {
        SourceClass found = findTopLevel(name);
        int dot = name.lastIndexOf('.');
        if (found != null || dot < 0) {
            return found;
        }
        SourceClass outer = find(name.substring(0, dot));
        return outer == null ? null : outer.memberType(name.substring(dot + 1));
    }

    /** Finds a top-level class of a file's package that has no file of its own. */
    @Nullable
    SourceClass findAuxiliary(SourceUnit neighbour, String simpleName) {
        for (Root root : roots) {
            SourceUnit unit = root.readDeclaring(neighbour.qualify("").replace('.', '/'), simpleName);
            if (unit != null) {
                // Loads its other classes under their own names, and just once.
                findTopLevel(unit.qualify(unit.fileName().replaceFirst("\\.java$", "")));
                return findTopLevel(neighbour.qualify(simpleName));
            }
        }
        return null;
    }

    private @Nullable SourceClass findTopLevel(String name) {
        if (topLevel.putIfAbsent(name, Optional.empty()) == null && !name.startsWith("java.")) {
            for (Root root : roots) {
                SourceUnit unit = root.read(name.replace('.', '/') + ".java");
                if (unit != null) {
                    add(unit);
                    break;
                }
            }
        }
        return topLevel.getOrDefault(name, Optional.empty()).orElse(null);
    }
}
