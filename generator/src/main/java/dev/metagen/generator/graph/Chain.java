package dev.metagen.generator.graph;

import dev.metagen.spec.transform.DataType;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Applies graphs one after the other, each to some cells of array 0. */
public final class Chain {
    private final GraphBuilder result = new GraphBuilder();
    private final int[] current;

    public Chain(DataType type, int cells) {
        current = new int[cells];
        Arrays.setAll(current, index -> result.append(new Node.Input(type, new Cell(0, index))));
    }

    /** @param place gives the chain's cell for each of the graph's */
    public void apply(Graph graph, IntUnaryOperator place) {
        int[] moved = new int[graph.size()];
        for (int id = 0; id < moved.length; id++) {
            Node node = graph.node(id);
            result.from(graph.origin(id));
            moved[id] = node instanceof Node.Input input
                    ? current[place.applyAsInt(input.cell().index())]
                    : result.append(
                            node instanceof Node.Operation operation
                                    ? operation.mapOperands(operand -> moved[operand])
                                    : node);
        }
        graph.outputs().forEach(output -> current[place.applyAsInt(output.cell().index())] = moved[output.node()]);
    }

    public Graph build() {
        return result.build(IntStream.range(0, current.length)
                .mapToObj(index -> new Graph.Output(new Cell(0, index), current[index]))
                .toList());
    }
}
