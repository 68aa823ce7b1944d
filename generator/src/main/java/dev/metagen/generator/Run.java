package dev.metagen.generator;

import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.report.Row;
import dev.metagen.verifier.Measurement;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.spec.InputException;
import dev.metagen.verifier.spec.SearchPath;
import dev.metagen.verifier.spec.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of the facade: checks all requests first, and then makes and verifies their kernels. */
final class Run {
    /** Takes each kernel before it is verified. */
    @FunctionalInterface
    interface Receiver {
        void accept(Kernel kernel, Request request) throws IOException;
    }

    private final Consumer<String> progress;
    private final Consumer<String> warnings;
    private final Path root;
    private final Verifier verifier;
    private final SearchPath searchPath;
    private final Set<Path> inputs = new TreeSet<>();
    private @Nullable Templates templates;

    /** @param root where the files will lie */
    Run(Consumer<String> progress, Consumer<String> warnings, Path root, SearchPath searchPath) {
        this.warnings = warnings;
        this.progress = progress;
        this.root = root;
        this.searchPath = searchPath;
        this.verifier = new Verifier(progress, searchPath);
    }

    Set<Path> inputs() {
        return inputs;
    }

    Job job(Request request) {
        return Guarded.labelled(request.label(), () -> {
            Options options = new Options(request);
            if (options.has(Option.TRANSFORM)) {
                return options.list(Option.TRANSFORM).startsWith(PassJob.MARK)
                        ? new PassJob(options, this::templates)
                        : new TransformJob(options, this::templates);
            }
            if (!options.has(Option.SOURCE) && !options.has(Option.METHOD)) {
                throw new InputException("Nothing to do. Name a transform, or a source and a method.");
            }
            return new UnrollJob(options, root, searchPath, verifier, progress, warnings);
        });
    }

    /** Returns a row for each routine of each class. */
    List<Row> make(List<Request> requests, Receiver receiver) {
        List<Job> jobs = requests.stream().map(this::job).toList();
        MemoryCompiler.warmUp();
        List<Row> rows = new ArrayList<>();
        List<Kernel> vectors = new ArrayList<>();
        for (int i = 0; i < jobs.size(); i++) {
            Request request = requests.get(i);
            Job job = jobs.get(i);
            for (Size size : job.sizes()) {
                Guarded.endIfInterrupted();
                progress.accept(
                        "Generating size " + size + (request.label().isEmpty() ? "" : " of " + request.label()));
                rows.addAll(Guarded.labelled(request.label(), () -> {
                    List<Kernel> scalars = new ArrayList<>();
                    for (Kernel kernel : job.kernels(size)) {
                        receiver.accept(kernel, request);
                        (kernel.file().header().spec().vector() ? vectors : scalars).add(kernel);
                    }
                    return verified(scalars);
                }));
            }
            inputs.addAll(job.inputs());
        }
        // These may need a second JVM, which should start only once.
        rows.addAll(verified(vectors));
        return rows;
    }

    private List<Row> verified(List<Kernel> kernels) {
        Iterator<Measurement> measurements = verifier.kernels(kernels.stream()
                        .map(kernel -> kernel.file().under(root))
                        .toList())
                .iterator();
        List<Row> rows = new ArrayList<>();
        for (Kernel kernel : kernels) {
            for (int routine = 0; routine < kernel.file().header().costs().size(); routine++) {
                Measurement measurement = measurements.next();
                if (routine < kernel.profiles().size()) {
                    rows.add(Row.of(kernel.file(), kernel.profiles().get(routine), measurement));
                }
            }
        }
        return rows;
    }

    private Templates templates() {
        if (templates == null) {
            templates = new Templates();
        }
        return templates;
    }
}
