package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reverses the flow of a linear graph, which gives the transposed matrix for the same number of multiplications. */
public final class Transposition {
    private final Graph graph;
    private final GraphBuilder result = new GraphBuilder();
    /**
     * For a node that is linear in the data, the sum that has flowed back to it. For any other node, its copy in the
     * new graph.
     */
    private final int[] moved;

    private final BitSet linear = new BitSet();

    private Transposition(Graph graph) {
        this.graph = graph;
        this.moved = new int[graph.size()];
        Arrays.fill(moved, Node.NONE);
    }

    /**
     * Returns the graph that reads what this one writes, and writes what it reads.
     *
     * @param data tells the cells in which the graph is linear from those that only hold its factors
     */
    public static Graph apply(Graph graph, Predicate<Cell> data) {
        return new Transposition(DeadCode.remove(graph)).run(data);
    }

    private Graph run(Predicate<Cell> data) {
        for (int id = 0; id < graph.size(); id++) {
            Node node = graph.node(id);
            linear.set(
                    id,
                    node instanceof Node.Input input
                            ? data.test(input.cell())
                            : IntStream.of(node.operands()).anyMatch(linear::get));
            if (!linear.get(id)) {
                moved[id] = result.append(
                        node instanceof Node.Operation operation
                                ? operation.mapOperands(operand -> moved[operand])
                                : node);
            }
        }
        for (Graph.Output output : graph.outputs()) {
            flowInto(
                    output.node(),
                    result.append(new Node.Input(graph.node(output.node()).type(), output.cell())));
        }
        List<Graph.Output> outputs = new ArrayList<>();
        for (int id = linear.length() - 1; id >= 0; id = linear.previousSetBit(id - 1)) {
            result.from(graph.origin(id));
            if (graph.node(id) instanceof Node.Operation operation) {
                flowBack(operation, moved[id]);
            } else if (graph.node(id) instanceof Node.Input input) {
                outputs.add(new Graph.Output(input.cell(), moved[id]));
            }
        }
        outputs.sort(Comparator.comparing(Graph.Output::cell));
        return result.build(outputs);
    }

    private void flowBack(Node.Operation node, int flow) {
        switch (node.op()) {
            case ADD, SUB -> {
                flowInto(node.a(), flow);
                flowInto(
                        node.b(),
                        node.op() == Op.ADD ? flow : result.append(new Node.Operation(node.type(), Op.NEG, flow)));
            }
            case NEG -> flowInto(node.a(), result.append(new Node.Operation(node.type(), Op.NEG, flow)));
            case MUL -> {
                boolean left = linear.get(node.a());
                flowInto(
                        left ? node.a() : node.b(),
                        result.append(
                                new Node.Operation(node.type(), Op.MUL, moved[left ? node.b() : node.a()], flow)));
            }
            default -> throw new IllegalArgumentException(node + " is not linear");
        }
    }

    private void flowInto(int id, int flow) {
        if (linear.get(id)) {
            moved[id] = moved[id] == Node.NONE
                    ? flow
                    : result.append(new Node.Operation(graph.node(id).type(), Op.ADD, moved[id], flow));
        }
    }
}
