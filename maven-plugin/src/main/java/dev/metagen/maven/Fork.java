package dev.metagen.maven;

import dev.metagen.spec.text.InputException;
import dev.metagen.verifier.run.SecondJvm;
import java.io.File;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Runs a {@link Task} on another JDK. What the task needs of the build is asked of this JVM. */
record Fork(Task task) implements SecondJvm.Task {
    private record Line(boolean warning, String text) implements Serializable {}

    static Task.Made run(Task task, Task.Build build, Path java, List<File> classPath) {
        try {
            return (Task.Made) SecondJvm.run(
                    java,
                    List.of("-XX:+UseSerialGC", "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m"),
                    classPath.stream().map(File::getPath).toList(),
                    new Fork(task),
                    question -> answer(build, question),
                    "The compiler's JVM, " + java
                            + ", ended before the kernels were made. Check that it is a whole JDK.");
        } catch (InputException | UncheckedIOException e) {
            throw new Failure("" + e.getMessage());
        }
    }

    /** A question is a line for the log, or the name of an artifact whose sources are wanted. */
    private static File[] answer(Task.Build build, Object question) {
        if (!(question instanceof Line line)) {
            return build.sourcesOf((String) question).toArray(File[]::new);
        }
        if (line.warning) {
            build.warn(line.text);
        } else {
            build.progress(line.text);
        }
        return new File[0];
    }

    @Override
    public Object run(SecondJvm.FirstJvm maven) {
        try {
            return task.run(new Task.Build() {
                @Override
                public void progress(String line) {
                    maven.ask(new Line(false, line));
                }

                @Override
                public void warn(String line) {
                    maven.ask(new Line(true, line));
                }

                @Override
                public List<File> sourcesOf(String artifact) {
                    return List.of((File[]) maven.ask(artifact));
                }
            });
        } catch (Failure e) {
            return e;
        }
    }
}
