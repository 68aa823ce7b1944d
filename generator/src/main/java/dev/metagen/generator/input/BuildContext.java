package dev.metagen.generator.input;

import dev.metagen.generator.Library;
import dev.metagen.spec.user.SearchPath;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** For one run, the code that the build offers to users' loops. Unlike the options, it is not recorded in the kernels. */
public final class BuildContext {
    private final List<Path> roots;
    private final List<Library> libraries;
    private final Map<Path, Charset> encodings;
    private final Map<Library, List<Path>> fetched = new ConcurrentHashMap<>();

    public BuildContext(List<Path> roots, List<Library> libraries, Map<Path, Charset> encodings) {
        this.roots = roots;
        this.libraries = libraries;
        this.encodings = encodings;
    }

    List<Path> roots() {
        return roots;
    }

    List<Library> libraries() {
        return libraries;
    }

    Map<Path, Charset> encodings() {
        return encodings;
    }

    List<Path> sourcesOf(Library library) {
        return fetched.computeIfAbsent(library, key -> List.copyOf(key.sources().get()));
    }

    /** A jar or folder of the class path, for which no sources are known. */
    public static Library withoutSources(Path classes) {
        return new Library(String.valueOf(classes.getFileName()), classes, List::of);
    }

    public SearchPath searchPath() {
        return new SearchPath(
                roots,
                libraries.stream().map(Library::classes).toList(),
                () -> libraries.stream()
                        .flatMap(library -> fetched.getOrDefault(library, List.of()).stream())
                        .toList());
    }
}
