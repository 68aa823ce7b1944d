package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The only rewrites that apply to code that is not linear. They change just the final sums, which feed nothing but
 * results.
 */
final class LastSums {
    private LastSums() {}

    /**
     * Drops the 0 with which a sum starts, which can change the sign of a zero, and fuses products if that is wanted.
     *
     * @param untouchable tells the outputs that must keep their bits
     */
    static Graph relax(Graph graph, Predicate<Cell> untouchable, boolean fused) {
        BitSet kept = keepingBits(graph, untouchable);
        GraphBuilder result = new GraphBuilder();
        int[] moved = new int[graph.size()];
        for (int id = 0; id < moved.length; id++) {
            result.from(graph.origin(id));
            if (!(graph.node(id) instanceof Node.Operation node)) {
                moved[id] = result.append(graph.node(id));
                continue;
            }
            boolean free = !kept.get(id) && node.op() == Op.ADD && node.type().isFloating();
            moved[id] = free && Linearity.value(graph, node.a()) == 0
                    ? moved[node.b()]
                    : free && Linearity.value(graph, node.b()) == 0
                            ? moved[node.a()]
                            : result.append(node.mapOperands(operand -> moved[operand]));
        }
        Graph relaxed = DeadCode.remove(result.build(graph.outputs(), id -> moved[id]));
        return fused ? Fusion.apply(relaxed, keepingBits(relaxed, untouchable)) : relaxed;
    }

    private static BitSet keepingBits(Graph graph, Predicate<Cell> untouchable) {
        BitSet kept = new BitSet();
        graph.outputs().stream()
                .filter(output -> untouchable.test(output.cell()))
                .forEach(output -> kept.set(output.node()));
        for (int id = graph.size() - 1; id >= 0; id--) {
            if (kept.get(id) || !Linearity.isLinearStep(graph, id)) {
                IntStream.of(graph.node(id).operands()).forEach(kept::set);
            }
        }
        return kept;
    }
}
