package dev.metagen.verifier.run;

import static java.nio.charset.StandardCharsets.UTF_8;


import dev.metagen.spec.text.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Has another JVM do a task. The task travels in a file, which the reply then replaces. */
public final class SecondJvm {
    private static final int MAX_MESSAGE = 4096;

    private SecondJvm() {}

    /**
     * @param main its main method calls {@link #serve}
     * @param failure what to say if the JVM fails
     */
    public static Object ask(Class<?> main, List<String> flags, Serializable task, String failure) {
        try {
            Path exchange = Files.createTempFile("metagen", ".bin");
            try {
                write(exchange, task);
                List<String> command = new ArrayList<>();
                command.add(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
                command.addAll(flags);
                command.addAll(List.of("-cp", classPath(), main.getName(), exchange.toString()));
                run(command, failure);
                Object reply = read(exchange);
                if (reply instanceof RuntimeException refusal) {
                    throw refusal;
                }
                return reply;
            } finally {
                Files.deleteIfExists(exchange);
            }
        } catch (IOException e) {
 throw new UncheckedIOException(e);
} catch (ClassNotFoundException e) {
 throw new IllegalStateException(e);
 }
    }

    /** Answers the task that the arguments name, with the work's result or its failure. */
    public static void serve(String[] arguments, UnaryOperator<Object> work) throws IOException {
        Path exchange = Path.of(arguments[0]);
        try {
            write(exchange, work.apply(read(exchange)));
        } catch (VerificationFailure | InputException e) {
            write(exchange, e);
        }
    }

    public static List<String> names(List<Path> paths) {
        return paths.stream().map(Path::toString).toList();
    }

    public static List<Path> paths(List<String> names) {
        return names.stream().map(Path::of).toList();
    }

    private static void run(List<String> command, String failure) throws IOException {
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (InputStream errors = child.getInputStream()) {
            // A user's code may print without end.
            String output = new String(errors.readNBytes(MAX_MESSAGE), UTF_8);
            errors.transferTo(OutputStream.nullOutputStream());
            if (child.waitFor() != 0) {
                throw new InputException(failure + " It said: " + output.strip());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("Interrupted. Nothing was written.");
        } finally {
            child.destroy();
        }
    }

    /** Inside Maven, java.class.path does not hold the verifier, so its jars are found from its classes. */
    private static String classPath() throws IOException, ClassNotFoundException {
        Set<String> entries = new LinkedHashSet<>();
        for (Class<?> needed : List.of(
                SecondJvm.class,
                ClassReader.class,
                ClassNode.class,
                org.objectweb.asm.tree.analysis.Frame.class,
                InputException.class, Class.forName("ch.obermuhlner.math.big.BigDecimalMath"))) {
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
