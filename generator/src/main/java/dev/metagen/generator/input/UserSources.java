package dev.metagen.generator.input;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.Option;
import dev.metagen.generator.options.Options;
import dev.metagen.generator.source.ClassStub;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourcePath;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.generator.unroll.Target;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.user.Locations;
import dev.metagen.spec.user.Original;
import dev.metagen.spec.user.SourceDigest;
import dev.metagen.spec.user.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The files, folders and jars that a request names, and the classes in them. */
public final class UserSources {
    private final Options options;
    private final BuildContext context;
    private final @Nullable Charset encoding;
    private final SourceFiles reader;
    private final Set<Path> roots = new LinkedHashSet<>();
    private final List<Path> classPath;
    private final List<LibraryRoot> libraries;
    private final List<SourceUnit> named = new ArrayList<>();
    private final Map<List<SourceUnit>, String> digests = new HashMap<>();
    private SourcePath path = new SourcePath(List.of());
    private List<SourceClass> classes = List.of();

    public UserSources(Options options, BuildContext context) throws IOException {
        this.options = options;
        this.context = context;
        encoding = options.has(Option.ENCODING) ? SourceText.charsetNamed(options.text(Option.ENCODING, "")) : null;
        reader = new SourceFiles(context.encodings());
        roots.addAll(locations(Option.SOURCE_PATH));
        classPath = locations(Option.CLASS_PATH);
        reader.inputs().addAll(classPath);
        libraries = Stream.concat(classPath.stream().map(BuildContext::withoutSources), context.libraries().stream())
                .map(library -> new LibraryRoot(library, reader))
                .toList();
        String owner = Target.className(options.text(Option.METHOD, ""));
        if (!options.has(Option.SOURCE) && !owner.isEmpty()) {
            named.add(
                    ofClass(owner, "There is no class " + owner + ". Give its whole name, or its file as the source."));
        } else {
            options.required(Option.SOURCE);
        }
        for (String name : options.request().values(Option.SOURCE)) {
            addNamed(name);
        }
        load();
    }

    public List<SourceClass> classes() {
        return classes;
    }

    public Set<Path> inputs() {
        return reader.inputs();
    }

    public String fileNames() {
        return named.stream().map(SourceUnit::fileName).collect(joining(" "));
    }

    /** Whether a loop has run past code of a library, or has failed for the lack of it. */
    public boolean awaitsSources() {
        return libraries.stream().anyMatch(LibraryRoot::awaitsSources);
    }

    /** Fetches the sources that are awaited. If there are any, all classes are new. */
    public boolean fetchSources() {
        boolean more = false;
        for (LibraryRoot library : libraries) {
            more |= library.awaitsSources()
                    && library.fetchSources(context, location -> reader.root(location, encoding));
        }
        if (more) {
            load();
        }
        return more;
    }

    /**
     * Records how the verifier finds the original, starting from the output folder. The verifier uses the compiled
     * classes of libraries.
     */
    public Original locate(Original call, SourceUnit owner, Set<SourceUnit> used, Path root) {
        Function<SourceUnit, String> recorded =
                unit -> unit.file() == null || !named.contains(unit) || isOfLibrary(unit)
                        ? unit.path()
                        : Locations.relative(root, unit.file());
        List<SourceUnit> first = named.stream()
                .sorted(Comparator.comparing(unit -> !owner.equals(unit)))
                .toList();
        List<SourceUnit> others = used.stream()
                .filter(unit -> !named.contains(unit) && !isOfLibrary(unit))
                .sorted(Comparator.comparing(SourceUnit::path))
                .toList();
        Map<String, Charset> encodings = new HashMap<>();
        path.loaded()
                .map(type -> type.imports().unit())
                .filter(unit -> named.contains(unit) || !isOfLibrary(unit))
                .forEach(unit ->
                        reader.neededCharset(unit).ifPresent(charset -> encodings.put(recorded.apply(unit), charset)));
        return new Original(
                call.owner(),
                call.receiver(),
                call.setup(),
                call.call(),
                call.adapter(),
                call.frozen(),
                first.stream().map(recorded).toList(),
                roots.stream().map(entry -> Locations.relative(root, entry)).toList(),
                classPath.stream().map(entry -> Locations.relative(root, entry)).toList(),
                others.stream().map(recorded).toList(),
                encodings,
                digests.computeIfAbsent(
                        Stream.concat(first.stream(), others.stream()).toList(),
                        units -> SourceDigest.of(
                                units.stream().map(SourceUnit::text).toList())));
    }

    /** The classes of the files that have been read. */
    public List<SourceClass> loaded() {
        return path.loaded().flatMap(SourceClass::withNested).toList();
    }

    private void addNamed(String name) throws IOException {
        Path file = Locations.real(options.base().resolve(name));
        String remedy = ". Name the Java file that holds the method, or a class of the source path or a dependency.";
        if (Files.isDirectory(file)) {
            throw new InputException(name + " is a folder" + remedy);
        }
        reader.inputs().add(file);
        boolean isFile = Files.isRegularFile(file);
        SourceUnit unit = isFile
                ? reader.read(file, encoding)
                : ofClass(name.replaceFirst("\\.java$", "").replace('/', '.'), name + " does not exist" + remedy);
        if (named.stream()
                .noneMatch(other -> Objects.equals(other.file(), unit.file())
                        && other.path().equals(unit.path()))) {
            named.add(unit);
        }
        if (isFile) {
            rootOf(file, unit.packageName()).ifPresent(roots::add);
        }
    }

    private SourceUnit ofClass(String name, String ifMissing) {
        load();
        SourceClass type = SourceVersion.isName(name) ? path.find(name.replace('$', '.')) : null;
        if (type == null) {
            List<String> known = SourceVersion.isName(name) ? path.classesNamed(name) : List.of();
            throw new InputException(
                    known.isEmpty()
                            ? ifMissing
                            : "There is no class " + name + " without a package. Write its qualified name: "
                                    + String.join(" or ", known) + ".");
        }
        if (!type.isStub()) {
            return type.imports().unit();
        }
        type.wantSource();
        if (!fetchSources()) {
            throw new InputException(ClassStub.lackOfSource(type));
        }
        return ofClass(name, ifMissing);
    }

    private void load() {
        List<SourcePath.Root> all = new ArrayList<>();
        roots.forEach(root -> all.add(reader.root(root, encoding)));
        context.roots().forEach(root -> all.add(reader.rootOfBuild(root)));
        all.addAll(libraries);
        path = new SourcePath(all);
        classes = named.stream().flatMap(unit -> path.add(unit).stream()).toList();
    }

    private boolean isOfLibrary(SourceUnit unit) {
        return libraries.stream().anyMatch(library -> library.holds(unit));
    }

    /** If a file's folders match its package, the folder above them is used as a source root. */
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
                Path location = Locations.real(options.base().resolve(name));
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
