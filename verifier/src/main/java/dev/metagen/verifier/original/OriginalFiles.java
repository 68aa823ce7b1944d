package dev.metagen.verifier.original;

import dev.metagen.spec.text.InputException;
import dev.metagen.spec.user.Locations;
import dev.metagen.spec.user.Original;
import dev.metagen.spec.user.SearchPath;
import dev.metagen.spec.user.SourceText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that a header names, and reads them in the charsets that it states. */
final class OriginalFiles {
    private final Original original;
    private final Path root;
    private final SearchPath extra;
    private final SearchPath path;

    /** @param extra is searched after the paths that the header records */
    OriginalFiles(Original original, Path root, SearchPath extra) {
        this.original = original;
        this.root = Locations.real(root);
        this.extra = extra;
        this.path = new SearchPath(
                existing(original.sourcePath(), extra.sources()),
                existing(original.classPath(), extra.classes()),
                extra.attached());
    }

    SearchPath path() {
        return path;
    }

    /** One of the original's sources. It may have moved, or lie in a jar. */
    String named(String source) throws IOException {
        Path recorded = root.resolve(source).normalize();
        String name = String.valueOf(recorded.getFileName());
        String folder = original.owner()
                .substring(0, original.owner().lastIndexOf('.') + 1)
                .replace('.', '/');
        Charset charset = original.encodings().get(source);
        if (Files.isRegularFile(recorded)) {
            return SourceText.read(recorded, charset).decoded(name);
        }
        List<Path> attached = extra.attached().get();
        for (String place : List.of(source, folder + name, name)) {
            Stream<Path> locations = place.equals(source) ? path.sources().stream() : extra.sources().stream();
            Optional<String> text = place.startsWith("..")
                    ? Optional.empty()
                    : first(Stream.concat(locations, attached.stream()).toList(), place, charset);
            if (text.isPresent()) {
                return text.get();
            }
        }
        throw new InputException("The original " + recorded
                + " is missing. Name the folder or jar that now holds it as the source path.");
    }

    /** A file such as {@code com/acme/Table.java}, as the source path finds it. */
    Optional<String> other(String file) throws IOException {
        return first(path.sources(), file, original.encodings().get(file));
    }

    private static Optional<String> first(List<Path> locations, String file, @Nullable Charset charset)
            throws IOException {
        for (Path location : locations) {
            Optional<SourceText> found =
                    Files.exists(location) ? SourceText.find(location, file, charset) : Optional.empty();
            if (found.isPresent()) {
                return found.map(text -> text.decoded(file));
            }
        }
        return Optional.empty();
    }

    private List<Path> existing(List<String> recorded, List<Path> more) {
        return Stream.concat(recorded.stream().map(entry -> root.resolve(entry).normalize()), more.stream())
                .filter(Files::exists)
                .toList();
    }
}
