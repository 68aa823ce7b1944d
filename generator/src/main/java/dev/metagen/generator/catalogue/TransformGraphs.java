package dev.metagen.generator.catalogue;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.emit.Computation;
import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Chain;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.source.Primitive;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The optimized graphs of one transform at one size. */
public final class TransformGraphs {
    /** The most operations that one algorithm can save over another when a scale factor is applied. */
    private static final int MAX_LEAD = 16;

    /** @param algorithms one for each of the size's lengths */
    private record Candidate(List<Algorithm> algorithms, OpCount before, Graph graph) {}

    private final Templates templates;
    private final KernelSpec spec;
    private final Choices choices;
    private final Recipe recipe;
    private final Layouts layouts;
    private final Map<Routine, Candidate> found = new HashMap<>();
    private final Map<Integer, TransformGraphs> lines = new HashMap<>();
    private @Nullable List<Algorithm> contenders;

    public TransformGraphs(Templates templates, KernelSpec spec, Choices choices) {
        this.templates = templates;
        this.spec = spec;
        this.choices = choices;
        this.recipe = Recipe.of(spec.transform());
        this.layouts = new Layouts(spec);
    }

    public Computation computation(Routine routine) {
        boolean narrowed = routine.type() == DataType.FLOAT;
        Candidate best =
                found.computeIfAbsent(narrowed ? new Routine(routine.method(), DataType.DOUBLE) : routine, this::best);
        return new Computation(
                routine,
                narrowed ? best.graph().withType(DataType.FLOAT) : best.graph(),
                best.algorithms().stream().map(Algorithm::keyword).distinct().collect(joining("+")),
                best.before(),
                Descriptions.ofMethod(spec, routine));
    }

    /**
     * Only pruning and scaling can change the ranking of the algorithms. So for later routines, only the algorithms
     * that could still win are counted.
     */
    private Candidate best(Routine routine) {
        if (spec.size().isMatrix()) {
            return candidate(
                    routine,
                    spec.size().lengths().stream()
                            .map(length -> lines.computeIfAbsent(
                                            length, key -> new TransformGraphs(templates, spec.line(length), choices))
                                    .best(routine)
                                    .algorithms()
                                    .get(0))
                            .toList());
        }
        boolean pruned =
                routine.direction() == Direction.FORWARD && spec.arrangement().isPruned();
        List<Algorithm> all = choices.algorithmsFor(spec.size().points());
        List<Candidate> candidates = (pruned || contenders == null ? all : contenders)
                .stream()
                        .map(algorithm -> candidate(routine, List.of(algorithm)))
                        .toList();
        Candidate best = Collections.min(
                candidates, Comparator.comparing(candidate -> candidate.graph().count()));
        if (!pruned) {
            boolean scaledAlike = spec.normHalves(Direction.FORWARD) == spec.normHalves(Direction.INVERSE);
            int most = best.graph().count().total() + Math.min(MAX_LEAD, layouts.width() * spec.samples());
            contenders = (scaledAlike ? Stream.of(best) : candidates.stream())
                    .filter(candidate -> candidate.graph().count().total() <= most)
                    .map(candidate -> candidate.algorithms().get(0))
                    .toList();
        }
        return best;
    }

    private Candidate candidate(Routine routine, List<Algorithm> algorithms) {
        int n = spec.size().points();
        Graph written = spec.transform() == Transform.CONVOLUTION
                ? templates.binary(
                        recipe.script(
                                spec, routine.direction(), algorithms.get(0).code()),
                        n,
                        spec.variant() == Variant.LINEAR ? 2 * n - 1 : n,
                        choices.trace())
                : layouts.arrange(natural(routine, algorithms), routine.direction());
        // Moving factors, or transposing, would upset a trace's order.
        Graph optimized = choices.trace() || !routine.type().isFloating()
                ? Optimizer.optimize(written, choices.fused())
                : spec.transform() == Transform.CONVOLUTION
                        ? Optimizer.optimizeScaled(written, choices.fused())
                        : Optimizer.optimizeLinear(written, choices.fused());
        return new Candidate(algorithms, written.count(), optimized);
    }

    /**
     * Transforms the rows, then the columns, and then scales. The inverse starts with the columns, since steps that
     * round do not commute.
     */
    private Graph natural(Routine routine, List<Algorithm> algorithms) {
        Size size = spec.size();
        int width = layouts.width();
        Primitive written = recipe.types(spec.variant()).get(0).isFloating() ? Primitive.DOUBLE : Primitive.LONG;
        Chain chain = new Chain(written.dataType(), width * spec.samples());
        int gain = 1;
        for (int turn = 0; turn < algorithms.size(); turn++) {
            int axis = routine.direction() == Direction.FORWARD ? algorithms.size() - 1 - turn : turn;
            int length = size.lengths().get(axis);
            int step = axis == algorithms.size() - 1 ? 1 : size.columns();
            Graph line = templates.inPlace(
                    recipe.script(
                            spec, routine.direction(), algorithms.get(axis).code()),
                    written,
                    length,
                    width * length * (spec.samples() / size.points()),
                    0,
                    choices.trace());
            for (int index = 0; index < size.points() / length; index++) {
                int first = step == 1 ? index * length : index;
                chain.apply(line, cell -> width * (first + cell / width * step) + cell % width);
            }
            gain *= recipe.gain(spec.variant(), length);
        }
        int halves = spec.normHalves(routine.direction());
        boolean divided = halves > 0 && gain > 1 && !routine.type().isFloating();
        if (halves > 0 && gain > 1 && !divided) {
            Script scaling = Script.of(halves == 1 ? "Scaling.divideByRoot(x, n);" : "Scaling.divide(x, n);");
            chain.apply(
                    templates.inPlace(scaling, written, gain, width * spec.samples(), 0, choices.trace()),
                    cell -> cell);
        }
        // Scripts work in place, so an MDCT's has more cells than there are coefficients.
        Predicate<Cell> inSpectrum = cell -> cell.index() < width * size.points();
        Graph whole =
                divided ? new QuotientGraphs(templates, gain).divided(chain.build(), choices.trace()) : chain.build();
        Graph graph = routine.direction() == Direction.FORWARD
                ? whole.pruned(cell -> true, inSpectrum)
                : whole.pruned(inSpectrum, divided ? inSpectrum : cell -> true);
        return written.dataType() == routine.type() ? graph : graph.withType(routine.type());
    }
}
