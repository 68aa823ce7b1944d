package dev.metagen.generator.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects the nodes of a graph. */
public final class GraphBuilder {
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> shared = new HashMap<>();
    private final Map<Integer, Origin> origins = new HashMap<>();
    private @Nullable Origin origin;

    /** Sets the origin of the nodes that follow. */
    public void from(@Nullable Origin next) {
        origin = next;
    }

    /** Adds a node even if an equal one exists. */
    public int append(Node node) {
        if (origin != null) {
            origins.put(nodes.size(), origin);
        }
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** Adds a node, unless an equal one was shared before. */
    public int share(Node node) {
        return shared.computeIfAbsent(node, this::append);
    }

    /** Returns the shared node that equals this one, or {@link Node#NONE}. */
    public int find(Node node) {
        return shared.getOrDefault(node, Node.NONE);
    }

    public Node node(int id) {
        return nodes.get(id);
    }

    /** The node's value, if it is a literal. */
    public @Nullable Constant constant(int id) {
        return nodes.get(id) instanceof Node.Literal literal ? literal.value() : null;
    }

    public int size() {
        return nodes.size();
    }

    /**
     * Builds a graph with the outputs of another one. {@code moved} maps each node of that graph to a node of this one.
     */
    public Graph build(List<Graph.Output> outputs, IntUnaryOperator moved) {
        return build(outputs.stream()
                .map(output -> new Graph.Output(output.cell(), moved.applyAsInt(output.node())))
                .toList());
    }

    public Graph build(List<Graph.Output> outputs) {
        return new Graph(List.copyOf(nodes), List.copyOf(outputs), new HashMap<>(origins));
    }
}
