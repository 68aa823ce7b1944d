package dev.metagen.generator;

import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.input.BuildContext;
import dev.metagen.generator.job.Job;
import dev.metagen.generator.job.PassJob;
import dev.metagen.generator.job.TransformJob;
import dev.metagen.generator.job.UnrollJob;
import dev.metagen.generator.options.Options;
import dev.metagen.generator.report.Row;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.passes.Passes;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.Size;
import dev.metagen.verifier.Measurement;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.Workers;
import dev.metagen.verifier.run.MemoryCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One call of the facade: checks all requests first, and then makes and verifies their kernels, on all cores. */
final class Run {
    /** Takes each kernel before it is verified, on the thread of the run, and in order. */
    @FunctionalInterface
    interface Receiver {
        void accept(Kernel kernel, Request request) throws IOException;
    }

    /** A job, with the verifier that keeps the compiled original of the job's method. */
    private record Order(Request request, Job job, Verifier verifier) {}

    private final Consumer<String> progress;
    private final Consumer<String> warnings;
    private final Path root;
    private final BuildContext context;
    private final Set<Path> inputs = new TreeSet<>();
    private final StringBuilder advice = new StringBuilder();
    private final Set<String> boundFamilies = new HashSet<>();
    private final List<Kernel> vectors = new ArrayList<>();
    private final Map<Thread, Templates> templates = new ConcurrentHashMap<>();

    /** @param root where the files will lie */
    Run(Consumer<String> progress, Consumer<String> warnings, Path root, BuildContext context) {
        this.warnings = Workers.inOrder(warnings);
        this.progress = Workers.inOrder(progress);
        this.root = root;
        this.context = context;
    }

    Set<Path> inputs() {
        return inputs;
    }

    /** Lines for the end of the summary. */
    String advice() {
        return advice.toString();
    }

    /** Whether this kernel's family gets a kernel factory, and not a dispatcher. */
    boolean hasFactory(Header member) {
        return boundFamilies.contains(member.family());
    }

    /** Creates a verifier that knows the sources of the libraries that this run has fetched. */
    Verifier verifier() {
        return new Verifier(progress, context.searchPath());
    }

    Job job(Request request) {
        return order(request).job;
    }

    /** Returns a row for each routine of each class. */
    List<Row> make(List<Request> requests, Receiver receiver) {
        List<Order> orders =
                requests.stream().flatMap(Run::byPass).map(this::order).toList();
        MemoryCompiler.warmUp();
        List<Workers.Task<List<Row>>> tasks = new ArrayList<>();
        for (Order order : orders) {
            for (List<Size> sizes : order.job.independentSizes()) {
                tasks.add(new Workers.Task<>(
                        sizes.stream().mapToLong(order.job::bytes).max().orElse(0),
                        () -> sizes.stream()
                                .flatMap(size -> make(order, size, receiver).stream())
                                .toList()));
            }
        }
        List<Row> rows = new ArrayList<>();
        Workers.run(tasks).forEach(rows::addAll);
        orders.forEach(order -> inputs.addAll(order.job.inputs()));
        orders.forEach(order -> advice.append(order.job.advice()));
        // Vector classes may need a second JVM, which should start only once.
        rows.addAll(verified(verifier(), vectors));
        return rows;
    }

    private static Stream<Request> byPass(Request request) {
        return request.values(Option.TRANSFORM).equals(List.of(PassJob.ALL))
                ? Passes.ALL.stream()
                        .map(pass -> request.replacing(Option.TRANSFORM, List.of(PassJob.MARK + pass.keyword())))
                : Stream.of(request);
    }

    private Order order(Request request) {
        Verifier verifier = verifier();
        return new Order(
                request, ErrorBoundary.labelled(request.label(), () -> job(request.options(), verifier)), verifier);
    }

    private Job job(Options options, Verifier verifier) throws IOException {
        if (options.has(Option.TRANSFORM)) {
            return options.list(Option.TRANSFORM).startsWith(PassJob.MARK)
                    ? new PassJob(options, this::templates)
                    : new TransformJob(options, this::templates);
        }
        if (!options.has(Option.SOURCE) && !options.has(Option.METHOD)) {
            throw new InputException("Nothing to do. Name a transform, or a source and a method.");
        }
        return new UnrollJob(options, root, context, verifier, progress, warnings);
    }

    private List<Row> make(Order order, Size size, Receiver receiver) {
        String label = order.request.label();
        Workers.endIfInterrupted();
        progress.accept("Generating size " + size + (label.isEmpty() ? "" : " of " + label));
        return ErrorBoundary.labelled(label, () -> {
            List<Kernel> kernels = order.job.kernels(size);
            Workers.inOrder(() ->
                    kernels.forEach(kernel -> ErrorBoundary.labelled(label, () -> receive(order, kernel, receiver))));
            return verified(
                    order.verifier,
                    kernels.stream().filter(kernel -> !isVector(kernel)).toList());
        });
    }

    private Kernel receive(Order order, Kernel kernel, Receiver receiver) throws IOException {
        receiver.accept(kernel, order.request);
        if (order.job.isForRuntime()) {
            boundFamilies.add(kernel.file().header().family());
        }
        if (isVector(kernel)) {
            vectors.add(kernel);
        }
        return kernel;
    }

    private static boolean isVector(Kernel kernel) {
        return kernel.file().header().spec().vector();
    }

    private List<Row> verified(Verifier verifier, List<Kernel> kernels) {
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
        return templates.computeIfAbsent(Thread.currentThread(), thread -> new Templates());
    }
}
