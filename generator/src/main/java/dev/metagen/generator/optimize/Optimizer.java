package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs the passes in several ways, and keeps the result that counts the fewest operations. */
public final class Optimizer {
    private static final Comparator<Graph> CHEAPEST = Comparator.comparing(Graph::count);

    /** Transposing saves a few operations in a hundred, and triples the time. */
    private static final int MAX_TRANSPOSED = 1200;

    private Optimizer() {}

    /** Applies only the rewrites that keep every result bit. */
    public static Graph strictly(Graph graph) {
        return DeadCode.remove(Folding.apply(graph));
    }

    public static Graph optimize(Graph graph, boolean fused) {
        Graph live = DeadCode.remove(graph);
        Graph plain = Stream.of(Algebra.Factors.MULTIPLY, Algebra.Factors.COLLECT)
                .map(factors -> Negations.absorb(Algebra.simplify(live, factors)))
                .min(CHEAPEST)
                .orElseThrow();
        return fused
                ? Stream.of(Negations.absorb(Algebra.simplify(live, Algebra.Factors.FUSE)), plain)
                        .map(Fusion::apply)
                        .min(CHEAPEST)
                        .orElseThrow()
                : plain;
    }

    /** As {@link #optimize}, and also with its factors moved to where they cost least. Sums keep their grouping. */
    public static Graph optimizeScaled(Graph graph, boolean fused) {
        return optimizeScaled(graph, optimize(graph, false), fused);
    }

    private static Graph optimizeScaled(Graph graph, Graph plain, boolean fused) {
        Stream<Graph> unscaled =
                fused ? Stream.of(optimize(graph, true), optimize(Anchoring.apply(plain), true)) : Stream.of(plain);
        return Stream.concat(unscaled, Rescaling.apply(plain).stream().map(scaled -> optimize(scaled, fused)))
                .min(CHEAPEST)
                .orElseThrow();
    }

    /** As {@link #optimizeScaled}, and also with the flow reversed, which shows other savings. */
    public static Graph optimizeLinear(Graph graph, boolean fused) {
        Graph plain = optimize(graph, false);
        Graph direct = optimizeScaled(graph, plain, fused);
        if (direct.size() > MAX_TRANSPOSED) {
            return direct;
        }
        List<Cell> zeros = plain.outputs().stream()
                .filter(output -> plain.node(output.node()).isConstant())
                .map(Graph.Output::cell)
                .toList();
        Graph back = Transposition.apply(optimizeScaled(Transposition.apply(plain, cell -> true), false), cell -> true);
        return back.outputs().size() + zeros.size() != plain.outputs().size() || back.size() == 0
                ? direct
                : Stream.of(direct, optimizeScaled(back.withZeros(zeros), fused))
                        .min(CHEAPEST)
                        .orElseThrow();
    }

    /** The transposed graph, for a graph that is linear in the given cells. The result is not optimized. */
    public static Graph transposed(Graph graph, Predicate<Cell> data) {
        return Transposition.apply(optimize(graph, false), data);
    }
}
