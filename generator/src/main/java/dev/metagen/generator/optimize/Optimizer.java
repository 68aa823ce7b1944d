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

    /** As {@link #optimize}, and also with the flow reversed, which moves the outputs' factors into earlier constants. */
    public static Graph optimizeLinear(Graph graph, boolean fused) {
        Graph direct = optimize(graph, fused);

        if (direct.size() > MAX_TRANSPOSED) {
            return direct;
        }
        Graph plain = fused ? optimize(graph, false) : direct;
        List<Cell> zeros = plain.outputs().stream()
                .filter(output -> plain.node(output.node()).isConstant())
                .map(Graph.Output::cell)
                .toList();
        Graph back = transposed(Transposition.apply(plain, cell -> true), cell -> true);
        return back.outputs().size() + zeros.size() != plain.outputs().size() || back.size() == 0
                ? direct
                : Stream.of(direct, optimize(back.withZeros(zeros), fused))
                        .min(CHEAPEST)
                        .orElseThrow();
    }

    /** The transposed graph, for a graph that is linear in the given cells. It still wants optimizing. */
    public static Graph transposed(Graph graph, Predicate<Cell> data) {
        return Transposition.apply(optimize(graph, false), data);
    }
}
