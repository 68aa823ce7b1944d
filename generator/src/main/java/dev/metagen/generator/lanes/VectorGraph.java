package dev.metagen.generator.lanes;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.optimize.DeadCode;
import dev.metagen.generator.optimize.Fusion;
import dev.metagen.spec.transform.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Collects the nodes of a graph whose values are vectors. Equal nodes are shared. Scalar code has vectors of one lane. */
public final class VectorGraph {
    private final GraphBuilder nodes = new GraphBuilder();
    private final DataType type;
    private final int lanes;

    public VectorGraph(DataType type, int lanes) {
        this.type = type;
        this.lanes = lanes;
    }

    /**
     * Runs a scalar graph in every lane.
     *
     * @param inputs gives the vector for each input
     * @return the vector of each output, by the index of its cell
     */
    public int[] inEveryLane(Graph scalar, ToIntFunction<Cell> inputs) {
        Graph graph = scalar.withType(type);
        int[] moved = new int[graph.size()];
        Arrays.setAll(moved, id -> {
            Node node = graph.node(id);
            return node instanceof Node.Input input
                    ? inputs.applyAsInt(input.cell())
                    : nodes.share(
                            node instanceof Node.Operation operation
                                    ? operation.mapOperands(operand -> moved[operand])
                                    : node);
        });
        return graph.resultsByCell().map(id -> moved[id]).toArray();
    }

    int lanes() {
        return lanes;
    }

    int input(Cell cell) {
        return nodes.share(new Node.Input(type, cell));
    }

    int constant(Constant value) {
        return nodes.share(new Node.Literal(type, value));
    }

    int apply(Op op, int... operands) {
        if (op == Op.MUL
                && nodes.node(operands[0]) instanceof Node.Operation left
                && nodes.node(operands[1]) instanceof Node.Operation right
                && left.op() == Op.REARRANGE
                && right.op() == Op.REARRANGE
                && left.b() == right.b()) {
            // If both factors have the same shuffle, shuffle the product once instead.
            return apply(Op.REARRANGE, apply(op, left.a(), right.a()), left.b());
        }
        IntUnaryOperator operand = i -> i < operands.length ? operands[i] : Node.NONE;
        return nodes.share(
                new Node.Operation(type, op, operand.applyAsInt(0), operand.applyAsInt(1), operand.applyAsInt(2)));
    }

    boolean isNegation(int vector) {
        return withoutNegation(vector) != vector;
    }

    int withoutNegation(int vector) {
        return nodes.node(vector) instanceof Node.Operation operation && operation.op() == Op.NEG
                ? operation.a()
                : vector;
    }

    /** Lane i of the result is lane {@code source(i)} of the vector. */
    int rearrange(int vector, IntUnaryOperator source) {
        return IntStream.range(0, lanes).allMatch(lane -> source.applyAsInt(lane) == lane)
                ? vector
                : apply(Op.REARRANGE, vector, pattern(Node.Lanes.Use.SOURCES, source));
    }

    /** Takes the chosen lanes from {@code other}, and the rest from {@code vector}. */
    int blend(int vector, int other, IntPredicate chosen) {
        return apply(Op.BLEND, vector, other, pattern(Node.Lanes.Use.MASK, lane -> chosen.test(lane) ? 1 : 0));
    }

    /** The difference in the chosen lanes, and the sum in the others. The product with 1 or -1 is exact. */
    int addOrSubtract(int left, int right, IntPredicate subtracts) {
        return apply(Op.FMA, right, pattern(Node.Lanes.Use.SIGNS, lane -> subtracts.test(lane) ? -1 : 1), left);
    }

    Graph build(List<Graph.Output> outputs) {
        Graph graph = DeadCode.remove(nodes.build(outputs));
        // The runtime uses vector code only on processors that have fused multiply-adds.
        return lanes == 1 ? graph : Fusion.apply(graph);
    }

    private int pattern(Node.Lanes.Use use, IntUnaryOperator value) {
        return nodes.share(new Node.Lanes(
                type, use, IntStream.range(0, lanes).map(value).boxed().toList()));
    }
}
