package dev.metagen.maven;

import static java.util.stream.Collectors.toMap;

import dev.metagen.generator.Destination;
import dev.metagen.generator.Library;
import dev.metagen.generator.Metagen;
import dev.metagen.generator.MetagenException;
import dev.metagen.generator.Outcome;
import dev.metagen.generator.Request;
import java.io.File;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One call of the generator, as data, so that another JVM can make it. It knows no class of Maven's. */
record Task(List<KernelElement> kernels, Code code, Output output) implements Serializable {
    /** What the generator needs of the build while it runs. Any thread may call. */
    interface Build {
        void progress(String line);

        void warn(String line);

        /** The jars or folders with the sources of an artifact of the class path, if there are any. */
        List<File> sourcesOf(String artifact);
    }

    /** What is made of the kernels. */
    interface Output extends Serializable {
        Made write(Metagen metagen, List<Request> requests);
    }

    /** See {@link Outcome}. */
    record Made(List<String> kernels, List<String> dispatchers, List<String> inputs, String summary)
            implements Serializable {}

    /** See {@link Destination}. */
    record Sources(File root, Set<String> superseded, Map<String, String> reserved) implements Output {
        @Override
        public Made write(Metagen metagen, List<Request> requests) {
            Outcome outcome = metagen.generate(requests, new Destination(root.toPath(), superseded, reserved));
            return new Made(
                    List.copyOf(outcome.kernels()),
                    List.copyOf(outcome.dispatchers()),
                    outcome.inputs().stream().map(Path::toString).toList(),
                    ElementNames.in(outcome.summary()));
        }
    }

    record Report(File file, String format) implements Output {
        @Override
        public Made write(Metagen metagen, List<Request> requests) {
            metagen.report(requests, format, file.toPath());
            return new Made(List.of(), List.of(), List.of(), "");
        }
    }

    Made run(Build build) {
        List<Library> libraries = code.classPath().entrySet().stream()
                .map(entry -> new Library(
                        entry.getKey(), entry.getValue().toPath(), () -> paths(build.sourcesOf(entry.getKey()))))
                .toList();
        Metagen metagen = new Metagen(build::progress, paths(code.roots()), List.of())
                .withWarnings(build::warn)
                .withLibraries(libraries)
                .withEncodings(code.encodings().entrySet().stream()
                        .collect(toMap(entry -> entry.getKey().toPath(), entry -> Charset.forName(entry.getValue()))));
        try {
            return output.write(
                    metagen, kernels.stream().map(KernelElement::request).toList());
        } catch (MetagenException e) {
            throw new Failure(
                    ElementNames.in("" + e.getMessage()),
                    e.file().map(Path::toFile).orElse(null),
                    e.line(),
                    e.column());
        }
    }

    private static List<Path> paths(List<File> files) {
        return files.stream().map(File::toPath).toList();
    }
}
