package dev.metagen.verifier;

import static dev.metagen.verifier.run.SecondJvm.names;
import static dev.metagen.verifier.run.SecondJvm.paths;

import dev.metagen.spec.user.SearchPath;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.run.SecondJvm;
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
            implements SecondJvm.Task {
        @Override
        public Measurement[] run(SecondJvm.FirstJvm first) {
            Verifier verifier = new Verifier(
                    line -> {}, new SearchPath(paths(sourcePath), paths(classPath), () -> paths(attached)));
            List<SourceFile> files = IntStream.range(0, texts.size())
                    .mapToObj(i -> SourceFile.of("A vector class", texts.get(i)).under(Path.of(roots.get(i))))
                    .toList();
            return verifier.kernels(files).toArray(Measurement[]::new);
        }
    }

    static List<Measurement> verify(List<SourceFile> files, SearchPath path) {
        return List.of((Measurement[]) SecondJvm.run(
                List.of(
                        "--add-modules=" + MemoryCompiler.VECTOR_MODULE,
                        "-XX:+UseSerialGC",
                        // This JVM ends before the optimising compiler would pay for itself.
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
}
