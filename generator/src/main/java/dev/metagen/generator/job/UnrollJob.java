package dev.metagen.generator.job;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.Option;
import dev.metagen.generator.catalogue.Descriptions;
import dev.metagen.generator.emit.Computation;
import dev.metagen.generator.emit.JavaText;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.emit.KernelClass;
import dev.metagen.generator.emit.Naming;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.input.BuildContext;
import dev.metagen.generator.input.UserSources;
import dev.metagen.generator.interpret.Deviation;
import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.interpret.Findings;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.optimize.Simplified;
import dev.metagen.generator.options.FreezeOption;
import dev.metagen.generator.options.Options;
import dev.metagen.generator.options.SizeList;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.generator.unroll.Bindings;
import dev.metagen.generator.unroll.Bytecodes;
import dev.metagen.generator.unroll.Remedies;
import dev.metagen.generator.unroll.Target;
import dev.metagen.generator.unroll.Unrolled;
import dev.metagen.generator.unroll.Unroller;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.user.Original;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.escape.EscapeAnalysis;
import dev.metagen.verifier.original.CompiledOriginal;
import dev.metagen.verifier.run.VerificationFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kernels of a user's method. */
public final class UnrollJob implements Job {
    /** A loop reaches the interpreter's limits within this much heap. */
    private static final long BYTES = 512L << 20;

    private final Options options;
    private final Path root;
    private final Verifier verifier;
    private final Consumer<String> progress;
    private final Consumer<String> warnings;

    private final Map<List<Object>, EscapeAnalysis> analyses = new HashMap<>();
    private String advice = "";

    private final List<Size> sizes;
    private final UserSources sources;
    private Unroller unroller;

    public UnrollJob(
            Options options,
            Path root,
            BuildContext context,
            Verifier verifier,
            Consumer<String> progress,
            Consumer<String> warnings)
            throws IOException {
        this.warnings = warnings;
        this.options = options;
        this.root = root;
        this.verifier = verifier;
        this.progress = progress;
        options.refuseIf(
                true,
                "to a method of your own",
                Stream.of(Option.values())
                        .filter(option -> !option.isForLoops())
                        .toArray(Option[]::new));
        options.refuseIf(options.isStrict(), "with strict, since it changes results", Option.FMA);
        sizes = new SizeList(
                        size -> !size.isMatrix(),
                        "A method takes one size, n; shape its arrays with the length option.")
                .parse(options.required(Option.SIZES));
        options.required(Option.METHOD);
        sources = new UserSources(options, context);
        unroller = unroller();
        naming(sizes.get(0));
    }

    private Unroller unroller() {
        try {
            Target target = Target.find(sources.classes(), options.text(Option.METHOD, ""));
            return new Unroller(
                    target,
                    new Bindings(
                            options.pairs(Option.ARG),
                            options.pairs(Option.LENGTH),
                            options.names(Option.OFFSET),
                            options.names(Option.PITCH),
                            options.items(Option.DATA),
                            options.pairs(Option.ALIAS),
                            options.text(Option.RECEIVER, ""),
                            String.join("; ", options.request().values(Option.SETUP)),
                            FreezeOption.parse(options, target.owner())),
                    bytecodes(target));
        } catch (InputException e) {
            if (!sources.fetchSources()) {
                throw e;
            }
            return unroller();
        }
    }

    private Bytecodes bytecodes(Target target) {
        return new Bytecodes() {
            @Override
            public Original locate(Original call, Set<SourceUnit> used) {
                return sources.locate(call, target.owner().imports().unit(), used, root);
            }

            @Override
            public EscapeAnalysis analyse(Original original, Entry entry, EscapeAnalysis.Scope scope) {
                CompiledOriginal compiled = verifier.compiled(original, entry, root);
                return analyses.computeIfAbsent(
                        List.of(compiled, scope),
                        key -> new EscapeAnalysis(compiled, original.owner(), entry.name(), scope));
            }
        };
    }

    @Override
    public String advice() {
        return advice;
    }

    @Override
    public List<Size> sizes() {
        return sizes;
    }

    @Override
    public long bytes(Size size) {
        return BYTES;
    }

    /** All sizes share the parsed sources and the compiled original. */
    @Override
    public List<List<Size>> independentSizes() {
        return List.of(sizes);
    }

    @Override
    public Set<Path> inputs() {
        return sources.inputs();
    }

    /** The sources of a library are fetched only after an attempt without them has failed. */
    @Override
    public List<Kernel> kernels(Size size) {
        try {
            List<Kernel> kernels = attempt(size);
            if (!sources.awaitsSources() || passes(kernels.get(0)) || !sources.fetchSources()) {
                return kernels;
            }
        } catch (InputException e) {
            if (!sources.fetchSources()) {
                throw e;
            }
        }
        unroller = unroller();
        return kernels(size);
    }

    /** Where simplifying would move a result by more than rounding, the kernel is strict instead. */
    private List<Kernel> attempt(Size size) {
        boolean strict = options.isStrict();
        boolean advises = strict && size.points() == Collections.max(points());
        Unrolled unrolled = unroller.unroll(
                size.points(), strict && !advises ? Fidelity.STRICT : Fidelity.CLOSE, options.has(Option.TRACE));
        FreezeOption.requireKnown(unroller.freeze(), sources.loaded());
        if (!unrolled.findings().unaccepted().isEmpty()) {
            throw Remedies.refusal(unroller, points(), unrolled.findings().unaccepted());
        }
        options.refuseIf(!unrolled.hasReals(), "to integer code", Option.FMA);
        if (advises && unrolled.hasReals()) {
            advice = saving(size, unrolled);
        }
        if (!strict && unrolled.hasReals()) {
            Simplified simplified =
                    Simplified.of(unrolled.graph(), unrolled.findings().exact(), options.has(Option.FMA));
            if (options.has(Option.FMA) && simplified.graph().count().fmas() == 0) {
                warnings.accept("At size " + size
                        + ", the option fma has no effect: no product meets a sum that may change its bits.");
            }
            List<Kernel> kernels = print(size, unrolled, simplified);
            if (simplified.strict() || passes(kernels.get(0))) {
                return kernels;
            }
            (options.has(Option.FMA) ? warnings : progress)
                    .accept("Size " + size
                            + " is sensitive to rounding, so its kernel keeps every bit of the original's result");
        }
        return print(size, unrolled, Simplified.strictly(unrolled.graph()));
    }

    private List<Integer> points() {
        return sizes.stream().map(Size::points).toList();
    }

    /** Says what giving up strictness would save. The kernel is made and verified, so that the figure is the real one. */
    private String saving(Size size, Unrolled unrolled) {
        Simplified simplified =
                Simplified.of(unrolled.graph(), unrolled.findings().exact(), false);
        long operations = Optimizer.strictly(unrolled.graph()).count().total();
        long saved = operations - simplified.graph().count().total();
        return saved > 0 && passes(print(size, unrolled, simplified).get(0))
                ? String.format(
                        Locale.ROOT,
                        "At size %s, --no-strict would save %d of the %d operations of %s, but may change the last bits of its results.\n",
                        size,
                        saved,
                        operations + unrolled.checks().count().total(),
                        unroller.target().owner() + "." + unrolled.entry().name())
                : "";
    }

    private boolean passes(Kernel kernel) {
        try {
            verifier.kernels(List.of(kernel.file().under(root)));
            return true;
        } catch (VerificationFailure e) {
            return false;
        }
    }

    private List<Kernel> print(Size size, Unrolled unrolled, Simplified simplified) {
        options.refuseIf(
                !unrolled.fitsVectors(),
                "to this method: it must work in its one-dimensional arrays, all in float or all in double, with no comparison, table, function call or pitch",
                Option.VECTOR);
        Graph graph = simplified.graph();
        boolean strict = simplified.strict();
        UserSpec spec = new UserSpec(
                size,
                unrolled.entry(),
                unrolled.aliases(),
                unrolled.distinct(),
                unrolled.original(),
                strict,
                simplified.snapping(),
                false);
        String subject = "{@code " + spec.subject().replaceAll("[^\\w.]", "?") + "}";
        String promise = "Gives the result of " + subject + (strict ? ", bit for bit." : ", to within rounding error.")
                + unrolled.entry().arrays().stream().map(UnrollJob::needs).collect(joining()) + notes(unrolled, strict);
        List<Kernel> kernels = new ArrayList<>();
        for (UserSpec form : options.has(Option.VECTOR) ? List.of(spec, spec.asVector()) : List.of(spec)) {
            String javadoc = subject + " as straight-line code, for n = " + size + "."
                    + (form.vector() ? "\n\n<p>" + Descriptions.forColumns() : "")
                    + (graph.count().fmas() > 0 ? Descriptions.forFma() : "");
            Computation computation = new Computation(
                    new Routine(unrolled.entry().name(), unrolled.type()),
                    graph,
                    "unrolled",
                    unrolled.graph().count(),
                    promise,
                    unrolled.locals(),
                    form.vector() ? Map.of() : unrolled.aliases(),
                    unrolled.nonNull(),
                    unrolled.closing(),
                    unrolled.checks());
            kernels.add(
                    KernelClass.print(naming(size), form, javadoc, options.has(Option.TRACE), List.of(computation)));
        }
        return kernels;
    }

    private static String needs(Buffer buffer) {
        Buffer.Addressing at = buffer.addressing();
        String start = "\n{@code " + buffer.name() + "} needs ";
        if (at.stride().isEmpty()) {
            return start
                    + (buffer.exact() ? "exactly " : "")
                    + buffer.dimensions().stream().map(Object::toString).collect(joining(" x "))
                    + (buffer.length() == 1 ? " cell" : " cells")
                    + (at.column(0) < 0
                            ? ", of which " + -at.column(0) + " lie below {@code " + at.offset() + "}."
                            : ".");
        }
        return start + "rows " + at.row(0) + " to " + at.row(buffer.length() - 1) + ", and in them columns "
                + at.corner().column() + " to " + (at.corner().column() + at.width() - 1) + ". {@code " + at.stride()
                + "} must be at least " + at.width() + ".";
    }

    /** Paragraphs on where the kernel and the original may part. The last bit of a constant matters only in a strict one. */
    private static String notes(Unrolled unrolled, boolean strict) {
        return Stream.concat(
                        Stream.concat(
                                unrolled.layouts().stream(),
                                unrolled.findings().deviations().values().stream()
                                        .collect(Collectors.toMap(
                                                Deviation::name, Deviation::effect, (one, other) -> one, TreeMap::new))
                                        .values()
                                        .stream()
                                        .map(effect -> effect + ".")),
                        unrolled.findings().assumptions().stream()
                                .filter(assumption -> strict || !assumption.equals(Findings.STRICT_MATH)))
                .map(sentence -> "\n\n<p>" + JavaText.comment(sentence).replaceAll("[<>&@{}*]", "?"))
                .collect(joining());
    }

    private Naming naming(Size size) {
        return options.naming(unroller.target().owner().toString(), "unroll " + sources.fileNames(), size);
    }
}
