package dev.metagen.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.spec.InputException;
import dev.metagen.verifier.spec.SearchPath;
import dev.metagen.verifier.spec.VerificationFailure;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Verifies vector classes in a second JVM, since a running one cannot add the Vector API's module. */
final class VectorJvm {
    private VectorJvm() {}

    static boolean isThisOne() {
        return ModuleLayer.boot().findModule(MemoryCompiler.VECTOR_MODULE).isPresent();
    }

    /** What the second JVM is given. Paths travel as text. */
    private record Task(
            List<String> texts,
            List<String> roots,
            List<String> sourcePath,
            List<String> classPath,
            List<String> attached)
            implements Serializable {}

    static List<Measurement> verify(List<SourceFile> files, SearchPath path) {
        try {
            Path exchange = Files.createTempFile("metagen", ".bin");
            try {
                write(
                        exchange,
                        new Task(
                                files.stream().map(SourceFile::text).toList(),
                                names(files.stream().map(SourceFile::root).toList()),
                                names(path.sources()),
                                names(path.classes()),
                                names(path.attached().get())));
                runChild(exchange);
                Object reply = read(exchange);
                if (reply instanceof RuntimeException failure) {
                    throw failure;
                }
                return List.of((Measurement[]) reply);
            } finally {
                Files.deleteIfExists(exchange);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces the sources in the named file by their measurements, or by the failure. */
    public static void main(String[] arguments) throws IOException {
        Path exchange = Path.of(arguments[0]);
        Task task = (Task) read(exchange);
        Verifier verifier = new Verifier(
                line -> {},
                new SearchPath(paths(task.sourcePath()), paths(task.classPath()), () -> paths(task.attached())));
        try {
            List<SourceFile> files = IntStream.range(0, task.texts().size())
                    .mapToObj(i -> SourceFile.of("A vector class", task.texts().get(i))
                            .under(Path.of(task.roots().get(i))))
                    .toList();
            write(exchange, verifier.kernels(files).toArray(Measurement[]::new));
        } catch (VerificationFailure | InputException e) {
            write(exchange, e);
        }
    }

    private static List<String> names(List<Path> paths) {
        return paths.stream().map(Path::toString).toList();
    }

    private static List<Path> paths(List<String> names) {
        return names.stream().map(Path::of).toList();
    }

    private static void runChild(Path exchange) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "--add-modules=" + MemoryCompiler.VECTOR_MODULE,
                        "-XX:+UseSerialGC",
                        // It ends before the optimising compiler would pay for itself.
                        "-XX:TieredStopAtLevel=1",
                        "-Xss64m",
                        "-cp",
                        classPath(),
                        VectorJvm.class.getName(),
                        exchange.toString())
                .redirectErrorStream(true)
                .start();
        try {
            String output = new String(child.getInputStream().readAllBytes(), UTF_8);
            if (child.waitFor() != 0) {
                throw new InputException("The JVM that verifies vector code failed. It needs a full JDK, with module "
                        + MemoryCompiler.VECTOR_MODULE + ". It said: " + output.strip());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("Interrupted. Nothing was written.");
        } finally {
            child.destroy();
        }
    }

    /** Inside Maven, java.class.path does not hold the verifier, so its jars are found from its classes. */
    private static String classPath() throws IOException {
        Set<String> entries = new LinkedHashSet<>();
        for (Class<?> needed : List.of(
                VectorJvm.class,
                ClassReader.class,
                ClassNode.class,
                org.objectweb.asm.tree.analysis.Frame.class,
                BigDecimalMath.class)) {
            try {
                entries.add(Path.of(needed.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString());
            } catch (URISyntaxException e) {
                throw new IOException(e);
            }
        }
        return String.join(File.pathSeparator, entries);
    }

    private static void write(Path file, Object message) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(message);
        }
    }

    private static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
