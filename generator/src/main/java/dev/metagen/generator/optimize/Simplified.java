package dev.metagen.generator.optimize;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.user.Snapping;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Simplifies a user's graph when strict is off, by the rule in docs/unroll.md. The linear results are optimized as a
 * separate graph, so no rewrite can change a value that any other result depends on.
 *
 * @param strict whether the graph keeps every bit after all
 */
public record Simplified(Graph graph, boolean strict, Snapping snapping) {
    /** A method in mixed precision counts as a transform if a result combines this many samples. */
    private static final int MIN_MIXED = 4;

    /** The number of the array whose cells represent the samples. A cell's index is the sample's node. */
    private static final int SAMPLES = Integer.MAX_VALUE;

    public static Simplified strictly(Graph written) {
        return new Simplified(Optimizer.strictly(written), true, Snapping.NONE);
    }

    /** @param exact the values that constants stand for, by node */
    public static Simplified of(Graph written, Map<Integer, Constant> exact, boolean fused) {
        Linearity kinds = new Linearity(written, exact, false);
        if (isAllLinear(written, kinds)) {
            return join(written, kinds, true, fused);
        }
        List<Simplified> candidates = new ArrayList<>(List.of(strictly(written), join(written, kinds, false, fused)));
        if (written.outputs().stream().anyMatch(output -> kinds.of(output) == Linearity.Kind.LINEAR)) {
            candidates.add(join(written, kinds, true, fused));
        }
        if (written.nodes().stream()
                .anyMatch(node -> node instanceof Node.Operation operation && operation.op() == Op.CAST)) {
            Linearity mixed = new Linearity(written, exact, true);
            if (isAllLinear(written, mixed) && combinesSamples(written, mixed)) {
                candidates.add(join(written, mixed, true, fused));
            }
        }
        return Collections.min(
                candidates, Comparator.comparing(candidate -> candidate.graph().count()));
    }

    private static boolean isAllLinear(Graph graph, Linearity kinds) {
        return graph.outputs().stream()
                .map(output -> kinds.of(output))
                .max(Comparator.naturalOrder())
                .equals(Optional.of(Linearity.Kind.LINEAR));
    }

    private static boolean combinesSamples(Graph graph, Linearity kinds) {
        int[][] samples = new int[graph.size()][0];
        for (int id : graph.needed().stream().toArray()) {
            samples[id] = kinds.of(id) == Linearity.Kind.SAMPLE
                    ? new int[] {id}
                    : IntStream.of(graph.node(id).operands())
                            .flatMap(operand -> IntStream.of(samples[operand]))
                            .distinct()
                            .toArray();
            if (samples[id].length >= MIN_MIXED) {
                return true;
            }
        }
        return false;
    }

    /** @param algebra whether to rewrite the linear results */
    private static Simplified join(Graph written, Linearity kinds, boolean algebra, boolean fused) {
        Map<Boolean, List<Graph.Output>> byLinear = written.outputs().stream()
                .collect(Collectors.partitioningBy(output -> algebra && kinds.of(output) == Linearity.Kind.LINEAR));
        List<Graph.Output> linear = requireNonNull(byLinear.get(true));
        List<Graph.Output> others = new ArrayList<>(requireNonNull(byLinear.get(false)));
        Set<Cell> delicate = others.stream()
                .filter(output -> kinds.of(output) == Linearity.Kind.DELICATE)
                .map(Graph.Output::cell)
                .collect(Collectors.toSet());
        GraphBuilder part = new GraphBuilder();
        int[] moved = new int[written.size()];
        Snapping snapping = Snapping.NONE;
        for (int id : cone(written, kinds, linear).stream().toArray()) {
            Node node = written.node(id);
            part.from(written.origin(id));
            if (kinds.of(id) == Linearity.Kind.SAMPLE) {
                others.add(new Graph.Output(new Cell(SAMPLES, id), id));
                moved[id] = part.append(new Node.Input(node.type(), new Cell(SAMPLES, id)));
            } else if (node instanceof Node.Operation operation) {
                moved[id] = part.append(operation.mapOperands(operand -> moved[operand]));
            } else {
                double ideal = kinds.ideal(id).doubleValue();
                snapping = snapping.with(
                        Linearity.value(written, id), node.type() == DataType.FLOAT ? (float) ideal : ideal);
                moved[id] = part.share(new Node.Literal(node.type(), kinds.ideal(id)));
            }
        }
        Graph rest = LastSums.relax(
                Optimizer.strictly(new Graph(written.nodes(), others, written.origins())),
                cell -> cell.array() == SAMPLES || delicate.contains(cell),
                fused);
        return new Simplified(
                splice(rest, Optimizer.optimize(part.build(linear, id -> moved[id]), fused), written.outputs()),
                false,
                snapping);
    }

    /** The nodes from these outputs back to their samples. */
    private static BitSet cone(Graph graph, Linearity kinds, List<Graph.Output> outputs) {
        BitSet cone = new BitSet();
        outputs.forEach(output -> cone.set(output.node()));
        for (int id = cone.length() - 1; id >= 0; id = cone.previousSetBit(id - 1)) {
            if (kinds.of(id) == Linearity.Kind.LINEAR) {
                IntStream.of(graph.node(id).operands()).forEach(cone::set);
            }
        }
        return cone;
    }

    /** Feeds the samples that the first graph leaves into the second. */
    private static Graph splice(Graph rest, Graph linear, List<Graph.Output> order) {
        GraphBuilder result = new GraphBuilder();
        Map<Cell, Integer> held = new HashMap<>();
        for (Graph graph : List.of(rest, linear)) {
            int[] moved = new int[graph.size()];
            for (int id = 0; id < moved.length; id++) {
                Node node = graph.node(id);
                result.from(graph.origin(id));
                moved[id] = node instanceof Node.Input input && input.cell().array() == SAMPLES
                        ? requireNonNull(held.get(input.cell()))
                        : result.append(
                                node instanceof Node.Operation operation
                                        ? operation.mapOperands(operand -> moved[operand])
                                        : node);
            }
            graph.outputs().forEach(output -> held.put(output.cell(), moved[output.node()]));
        }
        return Optimizer.strictly(result.build(order.stream()
                        .map(output -> new Graph.Output(output.cell(), requireNonNull(held.get(output.cell()))))
                        .toList())
                .inOrderOfTime());
    }
}
