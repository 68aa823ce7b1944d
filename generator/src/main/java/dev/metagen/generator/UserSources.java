package dev.metagen.generator;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourcePath;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.generator.unroll.Unroller;
import dev.metagen.verifier.spec.InputException;
import dev.metagen.verifier.spec.Keyword;
import dev.metagen.verifier.spec.Locations;
import dev.metagen.verifier.spec.Original;
import dev.metagen.verifier.spec.SearchPath;
import dev.metagen.verifier.spec.SourceDigest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files, folders and jars that a request names, and the classes in them. */
final class UserSources {
    private final Options options;
    private final Set<Path> read = new TreeSet<>();
    private final Map<Path, SourceUnit> files = new LinkedHashMap<>();
    private final Set<Path> roots = new LinkedHashSet<>();
    private final List<Path> classPath;
    private final SourcePath path;
    private final Map<List<SourceUnit>, String> digests = new HashMap<>();
    private final List<SourceClass> classes = new ArrayList<>();

    UserSources(Options options, SearchPath unrecorded) throws IOException {
        this.options = options;
        options.required(Option.SOURCE);
        for (String name : options.request().values(Option.SOURCE)) {
            Path file = Locations.real(options.request().base().resolve(name));
            if (!Files.isRegularFile(file)) {
                throw new InputException(name + (Files.isDirectory(file) ? " is a folder" : " does not exist")
                        + ". Name the Java file that holds the method.");
            }
            files.put(file, SourcePath.read(file, read::add));
        }
        roots.addAll(locations(Option.SOURCE_PATH));
        files.forEach((file, unit) -> rootOf(file, unit.packageName()).ifPresent(roots::add));
        classPath = locations(Option.CLASS_PATH);
        read.addAll(classPath);
        path = new SourcePath(
                Stream.concat(roots.stream(), unrecorded.sources().stream().filter(Files::exists))
                        .map(root -> SourcePath.at(root, read::add))
                        .toList());
        files.values().forEach(unit -> classes.addAll(path.add(unit)));
    }

    List<SourceClass> classes() {
        return classes;
    }

    Set<Path> read() {
        return read;
    }

    String fileNames() {
        return files.values().stream().map(SourceUnit::fileName).collect(joining(" "));
    }

    /** How the verifier finds the original from the folder that the kernels go to. */
    Original original(Unroller unroller, SourceClass owner, Set<SourceUnit> used, Path root) {
        Function<Stream<Path>, List<String>> recorded =
                paths -> paths.map(path -> Locations.relative(root, path)).toList();
        List<Path> named = files.keySet().stream()
                .sorted(Comparator.comparing(file -> !owner.imports().unit().equals(files.get(file))))
                .toList();
        List<SourceUnit> others = used.stream()
                .filter(unit -> !files.containsValue(unit))
                .sorted(Comparator.comparing(SourceUnit::path))
                .toList();
        return unroller.original(
                recorded.apply(named.stream()),
                recorded.apply(roots.stream()),
                recorded.apply(classPath.stream()),
                others.stream().map(SourceUnit::path).toList(),
                digests.computeIfAbsent(
                        Stream.concat(named.stream().map(files::get), others.stream())
                                .toList(),
                        units -> SourceDigest.of(
                                units.stream().map(SourceUnit::text).toList())));
    }

    /** Refuses a name that no field has in the files that have been read. */
    void requireField(String name) {
        List<SourceField> fields = path.loaded()
                .flatMap(SourceClass::withNested)
                .flatMap(type -> type.declaredFields().stream())
                .toList();
        if (fields.stream().noneMatch(field -> field.answersTo(name))) {
            throw fields.isEmpty()
                    ? new InputException("The sources have no field '" + name + "'. Leave the freeze option out.")
                    : Keyword.unknown(
                            "field",
                            name,
                            fields.stream()
                                    .map(SourceField::name)
                                    .distinct()
                                    .sorted()
                                    .toList());
        }
    }

    /** A file that lies in its package's folders brings the sources around it. */
    private static Optional<Path> rootOf(Path file, String packageName) {
        Path folder = requireNonNull(file.getParent());
        String below = packageName.isEmpty() ? "" : "/" + packageName.replace('.', '/');
        return folder.toString().replace(File.separatorChar, '/').endsWith(below)
                ? Optional.of(folder.resolve("../".repeat(below.split("/", -1).length - 1))
                        .normalize())
                : Optional.empty();
    }

    private List<Path> locations(Option option) {
        List<Path> locations = new ArrayList<>();
        for (String list : options.request().values(option)) {
            for (String name : list.split("\\s*" + File.pathSeparator + "\\s*", -1)) {
                Path location = Locations.real(options.request().base().resolve(name));
                if (!Files.exists(location)) {
                    throw new InputException(
                            "The " + option.keyword() + " entry " + name + " does not exist. Name a folder or a jar.");
                }
                locations.add(location);
            }
        }
        return locations;
    }
}
