package dev.metagen.generator.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.Destination;
import dev.metagen.generator.emit.JavaText;
import dev.metagen.generator.options.Options;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.text.InputException;
import dev.metagen.verifier.SourceFile;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.run.VerificationFailure;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source root as it will be after a run: the new kernels, those that stay, and a dispatcher for each family. */
public final class OutputFolder {
    private final Destination destination;
    private final Map<String, SourceFile> kernels = new TreeMap<>();
    private final Map<String, String> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Set<String> strictFamilies = new HashSet<>();

    public OutputFolder(Destination destination) {
        this.destination = destination;
        owners.putAll(destination.reserved());
    }

    public void add(SourceFile kernel, Options options) throws IOException {
        Header header = kernel.header();
        String owner = options.label().isEmpty() ? "another request" : options.label();
        if (header.spec() instanceof UserSpec && options.isStrict()) {
            strictFamilies.add(header.family());
        }
        String other = owners.put(header.path(), owner);
        if (other != null) {
            throw new InputException("The class " + header.className() + " is also made by " + other
                    + ". Give one of them another name (--name) or package.");
        }
        requireReplaceable(header);
        kernels.put(header.path(), kernel);
    }

    public List<String> kernelPaths() {
        return List.copyOf(kernels.keySet());
    }

    /** The members of each family that this run adds to or takes from. One may have none left. */
    public Map<String, List<Header>> families() throws IOException {
        Map<String, List<Header>> families = new TreeMap<>();
        List<Header> touched = new ArrayList<>(
                kernels.values().stream().map(SourceFile::header).toList());
        for (String path : destination.superseded()) {
            readIntact(file(path)).ifPresent(touched::add);
        }
        for (Header header : touched) {
            if (!families.containsKey(dispatcher(header).path())) {
                families.put(dispatcher(header).path(), members(header));
            }
        }
        return families;
    }

    /**
     * Refuses to put a stale kernel behind a dispatcher.
     *
     * @param checking whether the run only compares, so that a stale kernel is a difference and not bad usage
     */
    public void requireFresh(List<Header> members, Verifier verifier, boolean checking) throws IOException {
        for (Header member : members) {
            Path file = file(member.path());
            Optional<String> objection = kernels.containsKey(member.path())
                    ? Optional.empty()
                    : KeptKernels.objection(
                            new SourceFile(member, read(file), destination.root()),
                            strictFamilies.contains(member.family()),
                            verifier);
            if (objection.isPresent()) {
                String message = member.simpleName() + " would stay in "
                        + dispatcher(member).simpleName() + ", but "
                        + objection.get() + ". Make all sizes again, with --sizes "
                        + members.stream()
                                .map(other -> other.spec().size().points())
                                .sorted()
                                .map(String::valueOf)
                                .collect(joining(","))
                        + ", or delete " + file + ".";
                throw checking ? new VerificationFailure(message) : new InputException(message, position(member));
            }
        }
    }

    /**
     * The position of a kernel that stays from an earlier run. The Maven plugin uses it to find the execution that owns
     * that kernel.
     */
    private InputException.@Nullable Position position(Header kernel) {
        return kernel.spec() instanceof UserSpec && !kernels.containsKey(kernel.path())
                ? new InputException.Position(file(kernel.path()), 1, 1)
                : null;
    }

    /** Writes the files that differ from those on disk, and removes those that are superseded. */
    public void write(List<SourceFile> dispatchers) throws IOException {
        // Another run may have written these names since they were added.
        for (SourceFile kernel : kernels.values()) {
            requireReplaceable(kernel.header());
        }
        FileTransaction changes = new FileTransaction();
        differing(dispatchers)
                .forEach(changed -> changes.write(file(changed.header().path()), changed.text()));
        Set<String> stale = new TreeSet<>(destination.superseded());
        stale.addAll(families().keySet());
        stale.removeAll(kernels.keySet());
        dispatchers.forEach(dispatcher -> stale.remove(dispatcher.header().path()));
        for (String path : stale) {
            if (SourceFile.isGenerated(read(file(path)))) {
                changes.delete(file(path));
            }
        }
        changes.commit();
    }

    /** Fails if a file on disk differs, and says so if nothing but the version in its first line does. */
    public void requireCurrent(List<SourceFile> dispatchers) throws IOException {
        List<SourceFile> differing = differing(dispatchers);
        Set<String> versions = new TreeSet<>();
        List<String> changed = new ArrayList<>();
        for (SourceFile wanted : differing) {
            String text = read(file(wanted.header().path()));
            Optional<String> version = Header.version(text).filter(other -> !other.equals(JavaText.version()));
            version.ifPresent(versions::add);
            if (version.isEmpty() || !afterFirstLine(text).equals(afterFirstLine(wanted.text()))) {
                changed.add(wanted.header().path());
            }
        }
        String writers = "Metagen " + String.join(" and ", versions);
        if (!changed.isEmpty()) {
            throw new VerificationFailure("These files are missing or differ in " + destination.root() + ": "
                    + String.join(", ", changed) + ". "
                    + (versions.isEmpty()
                            ? ""
                            : writers + " wrote files there, and this is version " + JavaText.version()
                                    + ", which may write other code. ")
                    + "Generate them again.");
        }
        if (!differing.isEmpty()) {
            boolean newer = versions.stream().allMatch(version -> isBefore(version, JavaText.version()));
            throw new VerificationFailure(
                    "The files in " + destination.root() + " differ only because this generator is "
                            + (newer ? "newer" : "another version") + ": " + writers + " wrote them, and this is "
                            + JavaText.version()
                            + ". Their code is the same. Generate them again.");
        }
    }

    private static String afterFirstLine(String text) {
        return text.substring(text.indexOf('\n') + 1);
    }

    private static boolean isBefore(String version, String other) {
        return ModuleDescriptor.Version.parse(version).compareTo(ModuleDescriptor.Version.parse(other)) < 0;
    }

    private List<SourceFile> differing(List<SourceFile> dispatchers) throws IOException {
        List<SourceFile> differing = new ArrayList<>();
        for (SourceFile wanted :
                Stream.concat(kernels.values().stream(), dispatchers.stream()).toList()) {
            if (!wanted.text().equals(read(file(wanted.header().path())))) {
                differing.add(wanted);
            }
        }
        return differing;
    }

    private List<Header> members(Header relative) throws IOException {
        List<Header> members = new ArrayList<>(
                kernels.values().stream().map(SourceFile::header).toList());
        Path folder = requireNonNull(file(relative.path()).getParent());
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> candidates = Files.newDirectoryStream(folder, relative.prefix() + "*.java")) {
                for (Path candidate : candidates) {
                    String path = relative.packageName().replace('.', '/') + "/" + candidate.getFileName();
                    boolean stays = !kernels.containsKey(path)
                            && !destination.superseded().contains(path)
                            && !path.equals(dispatcher(relative).path());
                    String text = stays ? read(candidate) : "";
                    if (SourceFile.isGenerated(text)) {
                        Optional.of(Header.parse(candidate.toString(), text))
                                .filter(header -> header.path().equals(path))
                                .ifPresent(members::add);
                    }
                }
            }
        }
        members.removeIf(member -> !member.family().equals(relative.family())
                || member.isDispatcher()
                || member.spec().key().isEmpty());
        for (Header member : members) {
            requireOneConvention(members.get(0), member);
        }
        if (!members.isEmpty()) {
            requireReplaceable(dispatcher(relative));
        }
        return members;
    }

    private void requireOneConvention(Header one, Header other) {
        if (!one.spec()
                .convention()
                .replace(" ", "")
                .equals(other.spec().convention().replace(" ", ""))) {
            throw new InputException(
                    one.simpleName() + " (" + one.spec().convention() + ") and " + other.simpleName()
                            + " (" + other.spec().convention() + ") would share "
                            + dispatcher(one).simpleName()
                            + ", but do not compute the same. Give one of them another name (--name) or package, or delete "
                            + other.simpleName() + ".java.",
                    position(other));
        }
    }

    private void requireReplaceable(Header header) throws IOException {
        Path file = file(header.path());
        if (!Files.exists(file) || destination.superseded().contains(header.path())) {
            return;
        }
        if (!SourceFile.isGenerated(read(file))) {
            throw new InputException(
                    file
                            + " exists, and Metagen did not write it. Move it away, or choose another name, package or folder.");
        }
        Header old = readIntact(file).orElse(header);
        if (!old.family().equals(header.family())
                || !old.spec().subject().equals(header.spec().subject())) {
            throw new InputException(
                    file + " holds another kernel (" + old.spec().subject() + ", size "
                            + old.spec().size() + "). Choose another name (--name) or package, or delete the file.");
        }
    }

    /** Only the name and the path of the result matter. They are the same for a kernel factory. */
    private static Header dispatcher(Header member) {
        return member.dispatcher(/* isFactory= */ false);
    }

    /** A damaged file that is about to be replaced is no error. */
    private static Optional<Header> readIntact(Path file) throws IOException {
        try {
            return Optional.of(Header.parse(file.toString(), read(file)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static String read(Path file) throws IOException {
        return Files.isRegularFile(file) ? SourceFile.readText(file) : "";
    }

    private Path file(String path) {
        return destination.root().resolve(path);
    }
}
