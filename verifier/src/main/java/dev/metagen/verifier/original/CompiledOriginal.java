package dev.metagen.verifier.original;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.user.Original;
import dev.metagen.spec.user.SearchPath;
import dev.metagen.spec.user.SourceDigest;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.MemoryCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's class, compiled with a {@link Driver}. Real files refer to libraries that the
 * method never reaches, so what does not compile is cut out, and throws if it is reached after all.
 */
public final class CompiledOriginal {

    private static final int MAX_ROUNDS = 40;
    static final String REMEDY = ". Add what it needs to the class path or the source path. If it needs a JDK after "
            + Runtime.version().feature()
            + ", run Metagen on that one: by JAVA_HOME, or by a toolchain in Maven.";

    /** The original after its set-up. The call takes the kernel's arguments. */
    public record Prepared(Classes classes, @Nullable Object receiver, Classes.Call call) {}

    private final Original original;

    private final SearchPath path;
    private final Map<String, byte[]> bytecode;
    private final String digest;
    private final Map<String, Set<String>> uncompiledNames = new HashMap<>();

    /** @param extra is searched after the paths that the header records */
    public CompiledOriginal(Original original, Entry entry, Path root, SearchPath extra) throws IOException {
        this.original = original;

        OriginalFiles files = new OriginalFiles(original, root, extra);
        this.path = files.path();
        List<String> digested = new ArrayList<>();
        Map<String, String> texts = new LinkedHashMap<>();
        for (String source : original.sources()) {
            String name = texts.size() + "/" + source.substring(source.lastIndexOf('/') + 1);
            String text = files.named(source);
            digested.add(text);
            texts.put(
                    name,
                    texts.isEmpty()
                            ? new PatchableSource(name, text)
                                    .withMembers(original.owner(), new Driver(original, entry)::members)
                            : text);
        }
        // The compiler would read these as UTF-8, and would not find a class in the file of another.
        Set<String> others = new TreeSet<>(original.encodings().keySet());
        original.sources().forEach(others::remove);
        others.addAll(original.used());
        for (String other : others) {
            files.other(other).ifPresent(text -> texts.put(other, text));
        }
        original.used().forEach(used -> digested.add(texts.getOrDefault(used, "")));
        this.digest = SourceDigest.of(digested);
        this.bytecode = compile(texts);
    }

    /** Whether the sources are known not to be those from which a kernel was made. */
    public boolean differsFrom(Original stated) {
        return !stated.digest().isEmpty() && !stated.digest().equals(digest);
    }

    /** A loader of its own, so that static state starts afresh. The caller closes it. */
    public Sandbox load() {
        return new Sandbox(bytecode, path.classes(), original.adapter(), original.frozen(), true);
    }

    /** The identifiers in the parts of a file that were cut out. The bytecode does not show what is done with them. */
    public Set<String> uncompiledNames(String fileName) {
        return uncompiledNames.getOrDefault(fileName, Set.of());
    }

    public Map<String, byte[]> bytecode() {
        return bytecode;
    }

    public List<Path> classPath() {
        return path.classes();
    }

    public Prepared prepare(Sandbox classes, int n) {
        Object receiver = setUp(classes, original.owner(), n);
        return new Prepared(classes, receiver, method(classes, original.owner(), Driver.CALL, receiver, n));
    }

    /** Runs the setup, and returns the receiver if the method has one. */
    public static @Nullable Object setUp(Sandbox classes, String owner, int n) {
        try {
            Object receiver = method(classes, owner, Driver.RECEIVER, null, n).with();
            method(classes, owner, Driver.SETUP, receiver, n).with();
            return receiver;
        } catch (Classes.Thrown e) {
            throw classes.lastSkipped().isEmpty()
                    ? e
                    : new InputException("The kernel cannot be verified. Setting up the original calls "
                            + classes.lastSkipped() + ", which Metagen does not run, since it may have effects. "
                            + "Without that call it fails with " + e.getMessage()
                            + ". Use a constructor or a set-up that does without it, or make the method static.");
        }
    }

    private static Classes.Call method(Classes classes, String owner, String name, @Nullable Object receiver, int n) {
        Classes.Call call = classes.declared(owner, name, receiver);
        return arguments -> {
            try {
                return call.with(
                        Stream.concat(Stream.of(n), Stream.of(arguments)).toArray());
            } catch (Classes.Thrown e) {
                if (PatchableSource.UNCOMPILED.isInstance(e.getCause())) {
                    throw new InputException(
                            "The original cannot run, so the kernel cannot be verified: " + e.getMessage() + REMEDY);
                }
                throw e;
            }
        };
    }

    private Map<String, byte[]> compile(Map<String, String> texts) throws IOException {
        String obstacle = "";
        for (int round = 0; round < MAX_ROUNDS; round++) {
            MemoryCompiler.Attempt attempt = MemoryCompiler.attempt(
                    texts, path, "-g:source,vars", "-Xprefer:source", "-Xmaxerrs", "10000", "-nowarn");
            if (attempt.errors().isEmpty()) {
                return attempt.classes();
            }
            for (MemoryCompiler.Problem error : attempt.errors()) {
                if (error.tooLarge()) {
                    throw new InputException("The original is too large for Java itself. " + error.description()
                            + ". A method or an initialiser holds about 7,000 listed constants. "
                            + "Compute a longer table in a loop, or pass it as a parameter.");
                }
            }
            // Earlier errors have been cut out, and so are not to blame.
            obstacle = attempt.errors().get(0).description();
            Map<String, String> before = Map.copyOf(texts);
            Map<String, Map<Long, String>> errors = new TreeMap<>();
            for (MemoryCompiler.Problem error : attempt.errors()) {
                if (before.containsKey(error.file())) {
                    errors.computeIfAbsent(error.file(), key -> new HashMap<>())
                            .put(error.position(), error.description());
                } else if (error.text() != null) {
                    texts.put(error.file(), error.text());
                }
            }
            // A file that has just been added may have been read in the wrong charset, and so have caused the other
            // errors.
            for (String name : texts.size() > before.size() ? Set.<String>of() : errors.keySet()) {
                Set<String> names =
                        uncompiledNames.computeIfAbsent(name.replaceAll(".*[/\\\\]|\\)$", ""), key -> new HashSet<>());
                texts.put(
                        name,
                        new PatchableSource(name, requireNonNull(texts.get(name)))
                                .without(
                                        requireNonNull(errors.get(name)),
                                        code -> names.addAll(SourceDigest.identifiers(code))));
            }
            if (texts.equals(before)) {
                break;
            }
        }
        throw new InputException(
                "The original cannot be compiled, so the kernel cannot be verified. " + obstacle + REMEDY);
    }
}
