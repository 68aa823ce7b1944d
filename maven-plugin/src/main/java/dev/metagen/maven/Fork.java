package dev.metagen.maven;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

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
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Task} on another JDK. Each message is a marked line of the standard streams, since the JVM and users'
 * originals may write there too.
 */
final class Fork {
    private static final String MARK = "@metagen:";
    private static final int MAX_NOISE = 2000;

    private final BufferedReader in;
    private final PrintStream out;
    private final StringBuilder noise = new StringBuilder();

    private record Line(boolean warning, String text) implements Serializable {}

    private record Question(String artifact) implements Serializable {}

    private record Answer(List<File> sources) implements Serializable {}

    private Fork(InputStream in, OutputStream out) {
        this.in = new BufferedReader(new InputStreamReader(in, US_ASCII));
        this.out = new PrintStream(out, false, US_ASCII);
    }

    static Task.Made run(Task task, Task.Build build, Path java, List<File> classPath) throws IOException {
        Process child = new ProcessBuilder(
                        java.toString(),
                        "-XX:+UseSerialGC",
                        "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m",
                        "-cp",
                        classPath.stream().map(File::getPath).collect(joining(File.pathSeparator)),
                        Fork.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            Fork fork = new Fork(child.getInputStream(), child.getOutputStream());
            fork.send(task);
            for (Object message = fork.receive(); message != null; message = fork.receive()) {
                if (message instanceof Line line && line.warning()) {
                    build.warn(line.text());
                } else if (message instanceof Line line) {
                    build.progress(line.text());
                } else if (message instanceof Question question) {
                    fork.send(new Answer(build.sourcesOf(question.artifact())));
                } else if (message instanceof Failure failure) {
                    throw failure;
                } else {
                    return (Task.Made) message;
                }
            }
            throw new Failure("The compiler's JVM, " + java
                    + ", ended before the kernels were made. Check that it is a whole JDK. It said: "
                    + fork.noise.toString().strip());
        } finally {
            child.destroy();
        }
    }

    /** The other JVM. */
    public static void main(String[] arguments) {
        Fork fork = new Fork(System.in, System.out);
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(System.out);
        try {
            if (fork.receive() instanceof Task task) {
                fork.send(task.run(fork.asBuild()));
            }
        } catch (Failure e) {
            fork.send(e);
        } catch (RuntimeException e) {
            fork.send(new Failure("The generator failed on the compiler's JDK: " + e));
        }
        // An original may have left threads running.
        System.exit(0);
    }

    private Task.Build asBuild() {
        return new Task.Build() {
            @Override
            public void progress(String line) {
                send(new Line(false, line));
            }

            @Override
            public void warn(String line) {
                send(new Line(true, line));
            }

            @Override
            public synchronized List<File> sourcesOf(String artifact) {
                send(new Question(artifact));
                return receive() instanceof Answer answer ? answer.sources() : List.of();
            }
        };
    }

    private void send(Serializable message) {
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
                    byte[] bytes = Base64.getDecoder().decode(line.substring(MARK.length()));
                    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
                }
                if (noise.length() < MAX_NOISE) {
                    noise.append(line).append(' ');
                }
            }
            return null;
        } catch (IOException | ClassNotFoundException e) {
            throw new Failure("The talk with the compiler's JVM broke off (" + e + "). Build again.");
        }
    }
}
