package dev.metagen.generator.lanes;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.text.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Vectorises a graph whose neighbouring outputs are computed alike, by packing like operations into the lanes of one
 * vector, from the outputs back (Larsen and Amarasinghe, 2000). Sums and differences count as alike.
 */
public final class Packer {
    private final VectorGraph vectors;
    private final Graph graph;
    private final int group;
    private final ToIntFunction<Cell> inputs;
    private final Map<List<Integer>, Integer> packed = new LinkedHashMap<>();

    private Packer(VectorGraph vectors, Graph graph, int group, ToIntFunction<Cell> inputs) {
        this.vectors = vectors;
        this.graph = graph;
        this.group = group;
        this.inputs = inputs;
    }

    /**
     * Returns the vector of each group of outputs. If a vector is longer than a group, the pattern repeats along it.
     *
     * @param inputs gives the vector of each group of inputs
     */
    public static int[] pack(VectorGraph vectors, Graph graph, int group, ToIntFunction<Cell> inputs) {
        Packer packer = new Packer(vectors, graph, group, inputs);
        List<Integer> results = graph.resultsByCell().boxed().toList();
        return IntStream.range(0, results.size() / group)
                .map(vector -> packer.pack(results.subList(vector * group, (vector + 1) * group)))
                .toArray();
    }

    private int pack(List<Integer> ids) {
        for (Map.Entry<List<Integer>, Integer> known : packed.entrySet()) {
            if (known.getKey().containsAll(ids)) {
                return rearranged(
                        known.getValue(),
                        ids.stream().map(known.getKey()::indexOf).toList());
            }
        }
        List<Node> nodes = ids.stream().map(graph::node).toList();
        Node first = nodes.get(0);
        if (first instanceof Node.Input) {
            return loaded(all(nodes, Node.Input.class));
        }
        if (first instanceof Node.Literal literal && nodes.stream().allMatch(first::equals)) {
            return vectors.constant(literal.value());
        }
        int vector = computed(all(nodes, Node.Operation.class));
        packed.put(ids, vector);
        return vector;
    }

    private int loaded(List<Node.Input> cells) {
        List<Cell> groups = cells.stream()
                .map(input -> new Cell(input.cell().array(), input.cell().index() / group))
                .distinct()
                .toList();
        require(groups.size() == 1);
        return rearranged(
                inputs.applyAsInt(groups.get(0)),
                cells.stream().map(input -> input.cell().index() % group).toList());
    }

    private int computed(List<Node.Operation> operations) {
        Node.Operation first = operations.get(0);
        if (operations.stream().allMatch(operation -> operation.op() == first.op())) {
            return vectors.apply(
                    first.op(),
                    IntStream.range(0, first.operands().length)
                            .map(place -> pack(operations.stream()
                                    .map(operation -> operation.operands()[place])
                                    .toList()))
                            .toArray());
        }
        require(operations.stream().allMatch(operation -> operation.op().isAdditive()));
        // Swap the operands of a butterfly's sum. Then each operand vector holds both inputs, and one of them is just
        // a shuffle of the other.
        Set<Integer> subtracted = operations.stream()
                .filter(sum -> sum.op() == Op.SUB)
                .map(Node.Operation::b)
                .collect(Collectors.toSet());
        List<Node.Operation> sums = operations.stream()
                .map(sum -> sum.op() == Op.ADD && subtracted.contains(sum.b())
                        ? new Node.Operation(sum.type(), Op.ADD, sum.b(), sum.a())
                        : sum)
                .toList();
        int right = pack(sums.stream().map(Node.Operation::b).toList());
        int left = pack(sums.stream().map(Node.Operation::a).toList());
        return vectors.addOrSubtract(left, right, lane -> sums.get(lane % group).op() == Op.SUB);
    }

    private int rearranged(int vector, List<Integer> sources) {
        return vectors.rearrange(vector, lane -> lane - lane % group + sources.get(lane % group));
    }

    private static <N extends Node> List<N> all(List<Node> nodes, Class<N> kind) {
        require(nodes.stream().allMatch(kind::isInstance));
        return nodes.stream().map(kind::cast).toList();
    }

    private static void require(boolean alike) {
        if (!alike) {
            throw new InputException("A stage of the pass does different things to the cells of one vector. "
                    + "Write their operations alike, or give the pass the packing CELLS.");
        }
    }
}
