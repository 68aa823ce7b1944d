package dev.metagen.verifier.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metagen.spec.text.InputException;
import dev.metagen.spec.user.SearchPath;
import dev.metagen.spec.user.SourceText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Runs the JDK's compiler without writing to the disk. */
public final class MemoryCompiler {
    public static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final AtomicBoolean WARM = new AtomicBoolean();

    /** The classes by binary name, which are complete only if there are no errors. */
    public record Attempt(Map<String, byte[]> classes, List<Problem> errors) {}

    /**
     * An error. It outlives the jars that the compiler has opened.
     *
     * @param tooLarge whether the code is right, but passes a limit of class files
     * @param text that of its file, if the compiler found that on the source path
     */
    public record Problem(
            String file,
            long position,
            String description,
            boolean tooLarge,
            @Nullable String text) {}

    private MemoryCompiler() {}

    /** Compiles sources, given by class name, against java.base alone. Without the other modules, the compiler starts sooner. */
    public static Classes compile(Map<String, String> sources, String... options) {
        Map<String, String> files = new HashMap<>();
        sources.forEach((name, text) -> files.put(name.replace('.', '/') + ".java", text));
        Attempt attempt = attempt(
                files,
                SearchPath.NONE,
                Stream.concat(Stream.of("-g:none", "--limit-modules", "java.base"), Stream.of(options))
                        .toArray(String[]::new));
        if (!attempt.errors().isEmpty()) {
            Problem first = attempt.errors().get(0);
            throw first.tooLarge()
                    ? new InputException(
                            "The kernel has more constants than one Java class can hold, which is about "
                                    + "32,000 doubles or longs. Choose a smaller size, or pass its tables in with the data option.")
                    : new VerificationFailure(first.description());
        }
        return new Classes(attempt.classes()::get);
    }

    /** Compiles sources, given by file name. */
    public static Attempt attempt(Map<String, String> sources, SearchPath path, String... options) {
        JavaCompiler compiler = systemCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Map<String, byte[]> classes = new HashMap<>();
        List<JavaFileObject> units = new ArrayList<>();
        sources.forEach((name, text) -> units.add(source(name, text)));
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.add("-proc:none");
        try (StandardJavaFileManager files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, path.classes());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, path.sources());
            boolean compiled = compiler.getTask(
                            Writer.nullWriter(), capturing(files, classes), diagnostics, arguments, null, units)
                    .call();
            List<Problem> errors = problems(diagnostics.getDiagnostics(), sources.keySet());
            if (!compiled && errors.isEmpty()) {
                throw new InputException("The compiler gave up on " + sources.keySet()
                        + ". It may be out of memory: give Java a larger heap with -Xmx.");
            }
            return new Attempt(classes, errors);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the compiler, or says that this Java has none. */
    public static JavaCompiler systemCompiler() {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw Jdk.missing();
        }
        return compiler;
    }

    /** Loads the compiler in the background, which takes as long as making a small kernel. */
    public static void warmUp() {
        if (!WARM.getAndSet(true)) {
            Thread thread = new Thread(
                    () -> compile(
                            Map.of(
                                    "W",
                                    "/** W. */ class W { @Deprecated double w(double[] x) { if (x.length < 1) { throw new Error(\"\" + x.length); } return x[0] * 2; } }")));
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static List<Problem> problems(List<Diagnostic<? extends JavaFileObject>> diagnostics, Set<String> given)
            throws IOException {
        List<Problem> problems = new ArrayList<>();
        Map<String, String> texts = new HashMap<>();
        for (Diagnostic<? extends JavaFileObject> found : diagnostics) {
            if (found.getKind() == Diagnostic.Kind.ERROR) {
                JavaFileObject source = found.getSource();
                String file = source == null ? "" : source.getName();
                if (source != null
                        && source.getKind() == JavaFileObject.Kind.SOURCE
                        && !given.contains(file)
                        && !texts.containsKey(file)) {
                    try (InputStream in = source.openInputStream()) {
                        texts.put(file, SourceText.read(file, in, null).text());
                    }
                }
                problems.add(new Problem(
                        file,
                        found.getPosition(),
                        describe(found),
                        String.valueOf(found.getCode()).startsWith("compiler.err.limit."),
                        texts.get(file)));
            }
        }
        return problems;
    }

    public static String describe(Diagnostic<? extends JavaFileObject> error) {
        String file = error.getSource() == null
                ? "A source"
                : error.getSource().getName().replaceAll(".*[/\\\\]|\\)$", "") + ":" + error.getLineNumber();
        return file + " does not compile: " + error.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
    }

    public static JavaFileObject source(String name, String text) {
        // The class of a compact source file takes its name from the last part.
        return new SimpleJavaFileObject(
                URI.create(uri(name).toString().replace("%2F", "/")), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getName() {
                return name;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.endsWith("-info");
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static JavaFileManager capturing(StandardJavaFileManager files, Map<String, byte[]> classes) {
        return new ForwardingJavaFileManager<>(files) {
            // A module declaration on the source path would shut out the sources in memory.
            @Override
            public @Nullable JavaFileObject getJavaFileForInput(
                    Location location, String className, JavaFileObject.Kind kind) throws IOException {
                return location == StandardLocation.SOURCE_PATH && className.equals("module-info")
                        ? null
                        : super.getJavaFileForInput(location, className, kind);
            }

            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(uri(className), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                classes.put(className, toByteArray());
                            }
                        };
                    }
                };
            }
        };
    }

    private static URI uri(String name) {
        return URI.create("memory:///" + URLEncoder.encode(name, UTF_8));
    }
}
