package dev.metagen.generator.input;

import dev.metagen.generator.Outcome;
import dev.metagen.generator.source.SourcePath;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.user.Locations;
import dev.metagen.spec.user.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads users' files, each in its charset, and keeps account of all that was read or looked for. */
final class SourceFiles {
    private static final int MAX_SEARCHED = 50_000;
    private static final Pattern DECLARATION =
            Pattern.compile("(?:class|interface|enum|record)\\s+(?=(\\p{javaJavaIdentifierPart}+))");

    private final Map<File, Map<String, List<Path>>> packages = new HashMap<>();
    private final Map<Path, Charset> folderCharsets = new HashMap<>();

    private final Set<Path> inputs = new TreeSet<>();
    private final Map<SourceUnit, Charset> neededCharsets = new HashMap<>();

    SourceFiles(Map<Path, Charset> folderCharsets) {
        folderCharsets.forEach((folder, charset) -> this.folderCharsets.put(Locations.real(folder), charset));
    }

    /** See {@link Outcome#inputs}. */
    Set<Path> inputs() {
        return inputs;
    }

    void note(File input) {
        try {
            inputs.add(input.toPath());
        } catch (InvalidPathException e) {
            // No file can have this name, so there is no need to watch for one.
        }
    }

    /** The charset of a file, if its code cannot be read without. */
    Optional<Charset> neededCharset(SourceUnit unit) {
        return Optional.ofNullable(neededCharsets.get(unit));
    }

    /** @param given overrides the charset of the file's folder */
    SourceUnit read(Path file, @Nullable Charset given) throws IOException {
        inputs.add(file);
        return parse(String.valueOf(file.getFileName()), file, SourceText.read(file, charset(file, given)));
    }

    /** A folder or a jar, which need not exist. */
    SourcePath.Root root(Path location, @Nullable Charset given) {
        return new Folder(location, given);
    }

    private class Folder implements SourcePath.Root {
        private final Path location;
        private final @Nullable Charset given;

        Folder(Path location, @Nullable Charset given) {
            this.location = location;
            this.given = given;
        }

        @Override
        public @Nullable SourceUnit read(String path) {
            return find(location, path, given);
        }

        @Override
        public List<String> filesNamed(String fileName) {
            try (ZipFile jar = Files.isRegularFile(location) ? new ZipFile(location.toFile()) : null;
                    Stream<String> files = jar != null
                            ? jar.stream().map(ZipEntry::getName)
                            : Files.walk(location)
                                    .map(file ->
                                            location.relativize(file).toString().replace(File.separatorChar, '/'))) {
                return files.limit(MAX_SEARCHED)
                        .filter(file -> ("/" + file).endsWith("/" + fileName))
                        .toList();
            } catch (IOException | UncheckedIOException e) {
                return List.of();
            }
        }
    }

    /** A source root that the build compiles as a whole. So a class there may be declared in a file of another name. */
    SourcePath.Root rootOfBuild(Path location) {
        return new Folder(location, null) {

            @Override
            public @Nullable SourceUnit readDeclaring(String folder, String simpleName) {
                return Files.isRegularFile(location)
                        ? null
                        : declaring(new File(location.toFile(), folder), simpleName);
            }
        };
    }

    private @Nullable SourceUnit find(Path location, String path, @Nullable Charset given) {
        try {
            if (Files.isRegularFile(location)) {
                inputs.add(location);
                return SourceText.find(location, path, given)
                        .map(text -> parse(path.substring(path.lastIndexOf('/') + 1), null, text))
                        .orElse(null);
            }
            File file = new File(location.toFile(), path);
            note(file);
            return file.isFile() ? read(file.toPath(), given) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable SourceUnit declaring(File folder, String simpleName) {
        for (Path file : packages.computeIfAbsent(folder, this::declarations).getOrDefault(simpleName, List.of())) {
            try {
                SourceUnit unit = read(file, null);
                if (unit.tree().getTypes().stream()
                        .anyMatch(type -> type.getNameAsString().equals(simpleName))) {
                    return unit;
                }
            } catch (IOException | InputException e) {
                // A broken file that the loop does not name is for the compiler to report.
            }
        }
        return null;
    }

    /** The files that seem to declare each name. Parsing them all would take seconds. */
    private Map<String, List<Path>> declarations(File folder) {
        note(new File(folder, "."));
        Map<String, List<Path>> declaring = new HashMap<>();
        File[] files = folder.listFiles(file -> file.isFile() && file.getName().endsWith(".java"));
        for (File file :
                files == null ? List.<File>of() : Stream.of(files).sorted().toList()) {
            try {
                Path path = file.toPath();
                DECLARATION
                        .matcher(SourceText.read(path, charset(path, null)).text())
                        .results()
                        .forEach(found -> declaring
                                .computeIfAbsent(found.group(1), name -> new ArrayList<>())
                                .add(path));
            } catch (IOException | InputException | InvalidPathException e) {
                // A file that cannot be read is also left for the compiler to report.
            }
        }
        return declaring;
    }

    private @Nullable Charset charset(Path file, @Nullable Charset given) {
        if (given != null) {
            return given;
        }
        Path real = Locations.real(file);
        return folderCharsets.keySet().stream()
                .filter(folder -> real.startsWith(folder) || file.startsWith(folder))
                .max(Comparator.comparingInt(Path::getNameCount))
                .map(folderCharsets::get)
                .orElse(null);
    }

    private SourceUnit parse(String name, @Nullable Path file, SourceText source) {
        SourceUnit unit = new SourceUnit(name, file, source.decoded(name));
        if (source.needsCharset()) {
            neededCharsets.put(unit, source.charset());
        }
        return unit;
    }
}
