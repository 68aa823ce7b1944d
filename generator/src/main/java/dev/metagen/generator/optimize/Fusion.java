package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Joins a sum with a product that nothing else uses into one fused multiply-add. */
public final class Fusion {
    private Fusion() {}

    public static Graph apply(Graph graph) {
        return apply(graph, new BitSet());
    }

    /** @param kept the sums that must keep their bits */
    static Graph apply(Graph graph, BitSet kept) {
        int[] uses = graph.uses();
        IntPredicate lone =
                id -> uses[id] == 1 && graph.node(id) instanceof Node.Operation product && product.op() == Op.MUL;
        List<Node> nodes = new ArrayList<>(graph.nodes());
        for (int id = 0; id < nodes.size(); id++) {
            if (nodes.get(id) instanceof Node.Operation sum
                    && !kept.get(id)
                    && sum.op() == Op.ADD
                    && sum.type().isFloating()
                    && (lone.test(sum.a()) || lone.test(sum.b()))) {
                boolean right = lone.test(sum.b());
                Node.Operation product = (Node.Operation) graph.node(right ? sum.b() : sum.a());
                nodes.set(
                        id,
                        new Node.Operation(sum.type(), Op.FMA, product.a(), product.b(), right ? sum.a() : sum.b()));
            }
        }
        return DeadCode.remove(new Graph(nodes, graph.outputs(), graph.origins()));
    }
}
