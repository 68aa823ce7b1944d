package dev.metagen.generator.graph;

import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.transform.DataType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A straight-line computation. Each node follows its operands.
 *
 * @param origins by node; empty unless the run was traced
 */
public record Graph(List<Node> nodes, List<Output> outputs, Map<Integer, Origin> origins) {
    /** The node whose value a cell must hold at the end. */
    public record Output(Cell cell, int node) {}

    public int size() {
        return nodes.size();
    }

    public Node node(int id) {
        return nodes.get(id);
    }

    public @Nullable Origin origin(int id) {
        return origins.get(id);
    }

    /** The node's value, if it is a literal. */
    public @Nullable Constant constant(int id) {
        return nodes.get(id) instanceof Node.Literal literal ? literal.value() : null;
    }

    public OpCount count() {
        OpCount count = OpCount.ZERO;
        for (Node node : nodes) {
            if (node instanceof Node.Operation operation) {
                count = count.plus(operation.op().cost());
            }
        }
        return count;
    }

    /** How often each node is an operand or an output. */
    public int[] uses() {
        int[] uses = new int[size()];
        for (Node node : nodes) {
            for (int operand : node.operands()) {
                uses[operand]++;
            }
        }
        outputs.forEach(output -> uses[output.node()]++);
        return uses;
    }

    /** The nodes that are outputs. */
    public BitSet results() {
        BitSet results = new BitSet();
        outputs.forEach(output -> results.set(output.node()));
        return results;
    }

    /** The node of each output, in the order of their cells. */
    public IntStream resultsByCell() {
        return outputs.stream().sorted(Comparator.comparing(Output::cell)).mapToInt(Output::node);
    }

    /** The nodes that some output needs. */
    public BitSet needed() {
        BitSet needed = results();
        for (int id = needed.length() - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
            for (int operand : node(id).operands()) {
                needed.set(operand);
            }
        }
        return needed;
    }

    /** The most operations on one path. */
    public int depth() {
        int[] depths = new int[size()];
        for (int id = 0; id < size(); id++) {
            for (int operand : node(id).operands()) {
                depths[id] = Math.max(depths[id], depths[operand] + 1);
            }
        }
        return IntStream.of(depths).max().orElse(0);
    }

    /** The same computation with zero in place of some inputs, and without some outputs. */
    public Graph pruned(Predicate<Cell> nonzero, Predicate<Cell> wanted) {
        return new Graph(
                nodes.stream()
                        .map(node -> node instanceof Node.Input input && !nonzero.test(input.cell())
                                ? new Node.Literal(node.type(), Constant.ZERO)
                                : node)
                        .toList(),
                outputs.stream().filter(output -> wanted.test(output.cell())).toList(),
                origins);
    }

    /** The same computation, which also clears these cells. */
    public Graph withZeros(List<Cell> cells) {
        List<Node> more = new ArrayList<>(nodes);
        more.add(new Node.Literal(node(0).type(), Constant.ZERO));
        return new Graph(
                more,
                Stream.concat(outputs.stream(), cells.stream().map(cell -> new Output(cell, size())))
                        .toList(),
                origins);
    }

    /** The same computation, with one more operation on each output, and a constant as its second operand. */
    public Graph withResults(Op op, Function<Cell, Constant> constants) {
        List<Node> more = new ArrayList<>(nodes);
        List<Output> results = new ArrayList<>();
        for (Output output : outputs) {
            DataType type = node(output.node()).type();
            more.add(new Node.Literal(type, constants.apply(output.cell())));
            more.add(new Node.Operation(type, op, output.node(), more.size() - 1));
            results.add(new Output(output.cell(), more.size() - 1));
        }
        return new Graph(more, results, origins);
    }

    /** The same computation, with its nodes in the order of their origins as far as their operands allow. */
    public Graph inOrderOfTime() {
        int[] times = new int[size()];
        Arrays.setAll(
                times,
                id -> IntStream.of(node(id).operands())
                        .map(operand -> times[operand])
                        .reduce(origins.containsKey(id) ? origins.get(id).time() : -1, Math::max));
        GraphBuilder result = new GraphBuilder();
        int[] moved = new int[size()];
        IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingInt(id -> times[id]))
                .forEach(id -> {
                    result.from(origin(id));
                    moved[id] = result.append(
                            node(id) instanceof Node.Operation operation
                                    ? operation.mapOperands(operand -> moved[operand])
                                    : node(id));
                });
        return result.build(outputs, id -> moved[id]);
    }

    /** The same computation on another type. */
    public Graph withType(DataType type) {
        return new Graph(nodes.stream().map(node -> retyped(node, type)).toList(), outputs, origins);
    }

    /** The same computation, reading and writing other cells. */
    public Graph withCells(UnaryOperator<Cell> inputs, UnaryOperator<Cell> results) {
        return new Graph(
                nodes.stream()
                        .map(node -> node instanceof Node.Input input
                                ? new Node.Input(input.type(), inputs.apply(input.cell()))
                                : node)
                        .toList(),
                outputs.stream()
                        .map(output -> new Output(results.apply(output.cell()), output.node()))
                        .toList(),
                origins);
    }

    private static Node retyped(Node node, DataType type) {
        if (node instanceof Node.Operation operation) {
            return new Node.Operation(type, operation.op(), operation.a(), operation.b(), operation.c());
        }
        if (node instanceof Node.Special special) {
            return new Node.Special(type, special.value());
        }
        return node instanceof Node.Literal literal
                ? new Node.Literal(type, literal.value())
                : new Node.Input(type, ((Node.Input) node).cell());
    }
}
