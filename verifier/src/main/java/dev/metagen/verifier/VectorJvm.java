package dev.metagen.verifier;

import static dev.metagen.verifier.run.SecondJvm.names;
import static dev.metagen.verifier.run.SecondJvm.paths;

import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.run.SecondJvm;
import dev.metagen.spec.user.SearchPath;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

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
        return List.of((Measurement[]) SecondJvm.ask(
                VectorJvm.class,
                List.of(
                        "--add-modules=" + MemoryCompiler.VECTOR_MODULE,
                        "-XX:+UseSerialGC",
                        // It ends before the optimising compiler would pay for itself.
                        "-XX:TieredStopAtLevel=1",
                        "-Xss64m"),
                new Task(
                        files.stream().map(SourceFile::text).toList(),
                        names(files.stream().map(SourceFile::root).toList()),
                        names(path.sources()),
                        names(path.classes()),
                        names(path.attached().get())),
                "The JVM that verifies vector code failed. It needs a full JDK, with module "
                        + MemoryCompiler.VECTOR_MODULE + "."));
    }

    /** Replies to the sources with their measurements. */
    public static void main(String[] arguments) throws IOException {
        SecondJvm.serve(arguments, given -> {
            Task task = (Task) given;
            Verifier verifier = new Verifier(
                    line -> {},
                    new SearchPath(paths(task.sourcePath()), paths(task.classPath()), () -> paths(task.attached())));
            List<SourceFile> files = IntStream.range(0, task.texts().size())
                    .mapToObj(i -> SourceFile.of("A vector class", task.texts().get(i))
                            .under(Path.of(task.roots().get(i))))
                    .toList();
            return verifier.kernels(files).toArray(Measurement[]::new);
        });
    }
}
