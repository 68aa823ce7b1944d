package dev.metagen.generator;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.emit.JavaText;
import dev.metagen.generator.input.BuildContext;
import dev.metagen.generator.output.DispatcherClass;
import dev.metagen.generator.output.FileTransaction;
import dev.metagen.generator.output.FileWork;
import dev.metagen.generator.output.FolderLock;
import dev.metagen.generator.output.OutputFolder;
import dev.metagen.generator.passes.FactoryClass;
import dev.metagen.generator.report.Format;
import dev.metagen.generator.report.Row;
import dev.metagen.generator.report.Summary;
import dev.metagen.generator.timing.Stopwatch;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import dev.metagen.verifier.SourceFile;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.Workers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Generates, verifies and reports on kernels. An instance holds no state between calls, and may be shared by threads.
 * Every method throws {@link MetagenException} on bad input or a failed check, and has then written nothing.
 */
public final class Metagen {
    private final Consumer<String> progress;
    private final Consumer<String> warnings;
    private final List<Path> sourcePath;
    private final List<Library> libraries;
    private final Map<Path, Charset> encodings;

    /** @param progress takes a line of text for each step that may be long: in order, and from one thread */
    public Metagen(Consumer<String> progress) {
        this(progress, List.of(), List.of());
    }

    /**
     * Also looks for users' code in these folders and jars. Unlike the options, they are not recorded in the kernels.
     * @param progress takes a line of text for each step that may be long: in order, and from one thread
     */
    public Metagen(Consumer<String> progress, List<Path> sourcePath, List<Path> classPath) {
        this(
                progress,
                progress,
                List.copyOf(sourcePath),
                classPath.stream().map(BuildContext::withoutSources).toList(),
                Map.of());
    }

    private Metagen(
            Consumer<String> progress,
            Consumer<String> warnings,
            List<Path> sourcePath,
            List<Library> libraries,
            Map<Path, Charset> encodings) {
        this.progress = progress;
        this.warnings = warnings;
        this.sourcePath = sourcePath;
        this.libraries = libraries;
        this.encodings = encodings;
    }

    /**
     * Returns a generator that sends warnings to their own place. Otherwise they go with the progress.
     *
     * @param receiver takes a line of text for each thing that users should know of a kernel, such as an option without effect
     */
    public Metagen withWarnings(Consumer<String> receiver) {
        return new Metagen(progress, receiver, sourcePath, libraries, encodings);
    }

    /** Returns a generator whose class path goes on with these libraries. */
    public Metagen withLibraries(List<Library> more) {
        return new Metagen(
                progress,
                warnings,
                sourcePath,
                Stream.concat(libraries.stream(), more.stream()).toList(),
                encodings);
    }

    /**
     * Returns a generator that reads the files under these folders in these charsets. The innermost folder counts, and a
     * request's own encoding comes first for the files and folders that it names.
     */
    public Metagen withEncodings(Map<Path, Charset> folders) {
        return new Metagen(progress, warnings, sourcePath, libraries, Map.copyOf(folders));
    }

    /** The version of this generator. */
    public static String version() {
        return JavaText.version();
    }

    /** The built-in transforms and their choices, as text. */
    public static String list() {
        return Listing.text();
    }

    /** Makes and verifies kernels and their dispatchers, and then writes those that differ from the files on disk. */
    public Outcome generate(List<Request> requests, Destination destination) {
        return run(requests, destination, true);
    }

    /** As {@link #generate}, but writes nothing, and fails if a file on disk differs in more than its line ends. */
    public Outcome check(List<Request> requests, Destination destination) {
        return run(requests, destination, false);
    }

    /** Verifies every generated file under a folder, and returns the counts and errors as text. */
    public String verify(Path folder) {
        return ErrorBoundary.onDeepStack(() -> {
            List<SourceFile> files = SourceFile.readAll(folder);
            if (files.isEmpty()) {
                throw new InputException(
                        "There are no kernels under " + folder + ". Name the folder that they were written to.");
            }
            Verifier verifier = new Verifier(progress, context().searchPath());
            return Summary.of(verifier.folder(files))
                    + verifier.outdated().stream()
                            .map(name -> "The source of " + name
                                    + " has changed since it was made. The kernel still gives its results.\n")
                            .collect(joining())
                    + "Verified " + files.size() + " files.\n";
        });
    }

    /**
     * Makes and verifies kernels without writing them, and returns a report on their costs.
     *
     * @param format text, markdown, csv, json or html
     */
    public String report(List<Request> requests, String format) {
        return ErrorBoundary.onDeepStack(() -> {
            Format chosen = Keyword.parse("format", format, Format.values());
            Run run = new Run(progress, warnings, Path.of(""), context());
            List<Request> expanded = requests.stream()
                    .flatMap(request -> Comparison.expand(request, run).stream())
                    .toList();
            List<Request> timed = expanded.stream()
                    .filter(request -> request.options().has(Option.TIME))
                    .toList();
            List<SourceFile> files = new ArrayList<>();
            List<Row> rows = run.make(expanded, (kernel, request) -> {
                if (timed.contains(request)) {
                    files.add(kernel.file());
                }
            });
            return chosen.render(files.isEmpty() ? rows : timed(rows, files));
        });
    }

    /** Writes a report to a file, whole or not at all. */
    public void report(List<Request> requests, String format, Path file) {
        ErrorBoundary.labelled("", () -> {
            if (Files.isDirectory(file)
                    || (Files.isRegularFile(file)
                            && Files.size(file) > 0
                            && !Format.isReport(SourceFile.readText(file)))) {
                throw new InputException(
                        file + " exists, and is not a report of Metagen's. Move it away, or choose another file.");
            }
            boolean isDevice = Files.exists(file) && !Files.isRegularFile(file);
            if (!isDevice) {
                FileTransaction.requireWritable(
                        requireNonNull(FileTransaction.target(file).getParent()));
            }
            String text = report(requests, format);
            if (isDevice) {
                // A pipe or a device must not be replaced.
                return Files.writeString(file, text);
            }
            FileTransaction changes = new FileTransaction();
            changes.write(file, text);
            changes.commit();
            return file;
        });
    }

    private List<Row> timed(List<Row> rows, List<SourceFile> files) throws IOException {
        progress.accept("Timing the kernels");
        Map<Stopwatch.Key, Stopwatch.Times> times =
                Stopwatch.time(files, context().searchPath());
        return rows.stream().map(row -> row.timed(times)).toList();
    }

    private Outcome run(List<Request> requests, Destination destination, boolean write) {
        return ErrorBoundary.onDeepStack(() -> {
            if (write) {
                FileTransaction.requireWritable(destination.root());
            }
            Run run = new Run(progress, warnings, destination.root(), context());
            OutputFolder folder = new OutputFolder(destination);
            List<Row> rows = run.make(requests, (kernel, request) -> folder.add(kernel.file(), request.options()));
            FileWork<List<SourceFile>> finish = () -> finish(folder, run, write);
            List<SourceFile> dispatchers = write ? FolderLock.holding(destination.root(), finish) : finish.run();
            return new Outcome(
                    folder.kernelPaths(),
                    paths(dispatchers),
                    run.inputs(),
                    Summary.of(rows.stream().map(Row::measurement).toList()) + Summary.advice(rows) + run.advice());
        });
    }

    /** Makes the dispatchers for the folder as it is now, and then writes or compares all files. */
    private List<SourceFile> finish(OutputFolder folder, Run run, boolean write) throws IOException {
        List<List<Header>> families = folder.families().values().stream()
                .filter(members -> !members.isEmpty())
                .toList();
        for (List<Header> members : families) {
            folder.requireFresh(members, run.verifier(), !write);
        }
        List<SourceFile> dispatchers = Workers.run(families.stream()
                .map(members -> new Workers.Task<>(Workers.Task.LEAST_BYTES, () -> dispatcher(members, run)))
                .toList());
        if (write) {
            folder.write(dispatchers);
        } else {
            folder.requireCurrent(dispatchers);
        }
        return dispatchers;
    }

    private BuildContext context() {
        return new BuildContext(sourcePath, libraries, encodings);
    }

    private static SourceFile dispatcher(List<Header> members, Run run) {
        SourceFile dispatcher = run.hasFactory(members.get(0)) ? FactoryClass.of(members) : DispatcherClass.of(members);
        Verifier.dispatcher(dispatcher, members);
        return dispatcher;
    }

    private static List<String> paths(List<SourceFile> files) {
        return files.stream().map(file -> file.header().path()).toList();
    }
}
