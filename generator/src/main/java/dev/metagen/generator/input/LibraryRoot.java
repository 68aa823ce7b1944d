package dev.metagen.generator.input;

import dev.metagen.generator.Library;
import dev.metagen.generator.source.ClassFiles;
import dev.metagen.generator.source.ClassStub;
import dev.metagen.generator.source.SourcePath;
import dev.metagen.generator.source.SourceUnit;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * A library as one request sees it. At first its classes are stubs, made from the class files. Once a loop has needed
 * their code, they are its sources.
 */
final class LibraryRoot implements SourcePath.Root, ClassStub.Home {
    private final Library library;
    private final ClassFiles classes;
    private final Set<SourceUnit> units = new HashSet<>();
    private @Nullable List<SourcePath.Root> sources;
    private boolean wanted;

    LibraryRoot(Library library, SourceFiles files) {
        this.library = library;
        this.classes = new ClassFiles(library.classes(), files::note);
    }

    @Override
    public @Nullable SourceUnit read(String path) {
        ClassNode type = classes.find(path.substring(0, path.length() - ".java".length()));
        if (type == null) {
            return null;
        }
        // A class may be declared in a file that is named after another class.
        String file = type.sourceFile != null && type.sourceFile.matches("[^/\\\\]+\\.java")
                ? path.substring(0, path.lastIndexOf('/') + 1) + type.sourceFile
                : path;
        SourceUnit unit = Objects.requireNonNullElse(sources, List.<SourcePath.Root>of()).stream()
                .map(root -> root.read(file))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> ClassStub.of(type, classes, this));
        units.add(unit);
        return unit;
    }

    @Override
    public String name() {
        return library.name();
    }

    @Override
    public void wantSources() {
        wanted = true;
    }

    boolean holds(SourceUnit unit) {
        return units.contains(unit);
    }

    boolean awaitsSources() {
        return wanted && sources == null;
    }

    /** Returns whether there are any. */
    boolean fetchSources(BuildContext context, Function<Path, SourcePath.Root> opener) {
        sources = context.sourcesOf(library).stream().map(opener).toList();
        return !sources.isEmpty();
    }
}
