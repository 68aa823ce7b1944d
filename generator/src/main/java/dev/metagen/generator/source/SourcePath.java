package dev.metagen.generator.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.javaparser.ast.body.TypeDeclaration;
import dev.metagen.verifier.spec.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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

    /** A folder or a jar of the user's. It tells {@code reader} of each file that it reads. */
    public static Root at(Path location, Consumer<Path> reader) {
        return path -> {
            try {
                boolean folder = Files.isDirectory(location);
                if (!folder) {
                    reader.accept(location);
                }
                Optional<String> text = SourceText.find(location, path);
                Path file = folder && text.isPresent() ? location.resolve(path) : null;
                if (file != null) {
                    reader.accept(file);
                }
                return text.map(found -> new SourceUnit(path.substring(path.lastIndexOf('/') + 1), file, found))
                        .orElse(null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    public static SourceUnit read(Path file, Consumer<Path> reader) throws IOException {
        reader.accept(file);
        return new SourceUnit(String.valueOf(file.getFileName()), file, SourceText.read(file));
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
