package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;

/** Drops the nodes that no output needs. */
public final class DeadCode {
    private DeadCode() {}

    public static Graph remove(Graph graph) {
        GraphBuilder result = new GraphBuilder();
        int[] moved = new int[graph.size()];
        graph.needed().stream().forEach(id -> {
            result.from(graph.origin(id));
            moved[id] = result.append(
                    graph.node(id) instanceof Node.Operation operation
                            ? operation.mapOperands(operand -> moved[operand])
                            : graph.node(id));
        });
        return result.build(graph.outputs(), id -> moved[id]);
    }
}
