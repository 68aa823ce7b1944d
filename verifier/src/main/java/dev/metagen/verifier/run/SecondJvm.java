package dev.metagen.verifier.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.metagen.spec.math.Circle;
import dev.metagen.spec.text.InputException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Has another JVM do a task. The two exchange serialized objects on the standard streams. Each message is one line with a mark, since
 * the JVM and users' code may write there too.
 */
public final class SecondJvm {
    private static final String MARK = "@metagen:";
    private static final int MAX_NOISE = 4096;

    /** Work for the second JVM. */
    @FunctionalInterface
    public interface Task extends Serializable {
        Object run(FirstJvm first) throws IOException;
    }

    /** What a task sees of the JVM that sent it. */
    @FunctionalInterface
    public interface FirstJvm {
        /** Sends a question, and waits for the answer. Any thread may call. */
        Object ask(Object question);
    }

    private record Question(Object content) implements Serializable {}

    private final BufferedReader in;
    private final PrintStream out;
    private final StringBuilder noise = new StringBuilder();

    private SecondJvm(InputStream in, OutputStream out) {
        this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
        this.out = new PrintStream(out, false, UTF_8);
    }

    /**
     * Runs a task that has no questions, on this JDK.
     *
     * @param failure what to say if the JVM fails
     */
    public static Object run(List<String> flags, Task task, String failure) {
        return run(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                flags,
                classPath(task),
                task,
                question -> "",
                failure);
    }

    /** Returns the task's result, or throws it if it is an exception. */
    public static Object run(
            Path java,
            List<String> flags,
            List<String> classPath,
            Task task,
            UnaryOperator<Object> answers,
            String failure) {
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(flags);
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), SecondJvm.class.getName()));
        try {
            Process child =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try {
                SecondJvm other = new SecondJvm(child.getInputStream(), child.getOutputStream());
                Object message = other.exchange(task);
                while (message instanceof Question question) {
                    message = other.exchange(answers.apply(question.content));
                }
                if (message == null) {
                    throw new InputException(
                            failure + " It said: " + other.noise.toString().strip());
                }
                if (message instanceof RuntimeException refusal) {
                    throw refusal;
                }
                return message;
            } finally {
                child.destroy();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The second JVM. */
    public static void main(String[] arguments) {
        SecondJvm first = new SecondJvm(System.in, System.out);
        // A user's code may print without end.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(System.out);
        try {
            first.send(((Task) requireNonNull(first.receive()))
                    .run(question -> requireNonNull(first.exchange(new Question(question)))));
        } catch (VerificationFailure | InputException e) {
            first.send(e);
        } catch (IOException | RuntimeException | Error e) {
            first.out.println(e);
            first.out.flush();
        }
        // A user's code may have left threads running.
        System.exit(0);
    }

    public static List<String> names(List<Path> paths) {
        return paths.stream().map(Path::toString).toList();
    }

    public static List<Path> paths(List<String> names) {
        return names.stream().map(Path::of).toList();
    }

    /** Inside Maven, java.class.path does not hold Metagen, so its jars are found from their classes. */
    private static List<String> classPath(Task task) {
        return Stream.of(
                        task.getClass(),
                        SecondJvm.class,
                        Circle.class,
                        Circle.LIBRARY,
                        ClassReader.class,
                        ClassNode.class,
                        org.objectweb.asm.tree.analysis.Frame.class)
                .map(needed -> Path.of(URI.create(needed.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .distinct()
                .toList();
    }

    private synchronized @Nullable Object exchange(Object message) {
        send(message);
        return receive();
    }

    private void send(Object message) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
            objects.writeObject(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.print("\n" + MARK + Base64.getEncoder().encodeToString(bytes.toByteArray()) + "\n");
        out.flush();
    }

    /** Null once the other side has ended. */
    private @Nullable Object receive() {
        try {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (line.startsWith(MARK)) {
                    return new ObjectInputStream(
                                    new ByteArrayInputStream(Base64.getDecoder().decode(line.substring(MARK.length()))))
                            .readObject();
                }
                if (noise.length() < MAX_NOISE) {
                    noise.append(line).append(' ');
                }
            }
            return null;
        } catch (IOException | ClassNotFoundException e) {
            throw new InputException("The connection to a second JVM broke (" + e + "). Try again.");
        }
    }
}
