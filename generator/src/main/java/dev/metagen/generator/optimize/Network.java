package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A view of a graph in which the sums are vertices, and the edges carry the constant factors. Any sum may be computed
 * times a scale of its own. That changes the factors on its edges, but no result. Factors are compared by their
 * logarithms, and applied exactly.
 */
final class Network {
    private static final double SAME_LOG = 1e-11;

    /** @param to a sum, or {@link #outside} for an output or for the operand of any other operation */
    record Edge(int from, int to, Constant factor, double log) {}

    private final Graph graph;
    private final List<List<Edge>> leaving = new ArrayList<>();
    private final List<List<Edge>> entering = new ArrayList<>();
    private final Constant[] scales;
    private final double[] logs;

    /** @param graph simplified, so that a constant factor is the first operand */
    Network(Graph graph) {
        this.graph = graph;
        scales = new Constant[graph.size() + 1];
        logs = new double[scales.length];
        Arrays.fill(scales, Constant.ONE);
        for (int id = 0; id < scales.length; id++) {
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (int id = 0; id < graph.size(); id++) {
            for (int operand : isFactor(id) ? new int[0] : graph.node(id).operands()) {
                connect(operand, isSum(id) ? id : outside());
            }
        }
        graph.outputs().forEach(output -> connect(output.node(), outside()));
    }

    static boolean same(double log, double other) {
        return Math.abs(log - other) < SAME_LOG;
    }

    /** The last vertex. The others are the graph's nodes. */
    int outside() {
        return graph.size();
    }

    /** Whether a node is a sum. Only sums can be scaled for free. */
    boolean isSum(int vertex) {
        return vertex != outside()
                && graph.node(vertex) instanceof Node.Operation node
                && node.op().isAdditive()
                && node.type().isFloating();
    }

    List<Edge> leaving(int vertex) {
        return leaving.get(vertex);
    }

    List<Edge> entering(int vertex) {
        return entering.get(vertex);
    }

    /** The logarithm of the edge's magnitude, with the scales so far. */
    double log(Edge edge) {
        return edge.log + logs[edge.to] - logs[edge.from];
    }

    /** The edges that leave a vertex, in groups that share one product or need none. */
    List<List<Edge>> groups(int vertex) {
        List<List<Edge>> groups = new ArrayList<>();
        for (Edge edge : leaving(vertex)) {
            int group = 0;
            while (group < groups.size() && !same(log(groups.get(group).get(0)), log(edge))) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).add(edge);
        }
        return groups;
    }

    /**
     * Multiplies some sums by one common scale, if that saves products.
     *
     * @param model an edge that the scale would turn into 1 or -1
     * @param enters whether it would do so at the edge's end, and not at its start
     */
    boolean scaleIfCheaper(int[] sums, Edge model, boolean enters) {
        int[] touched = IntStream.of(sums)
                .flatMap(sum -> IntStream.concat(
                        IntStream.of(sum), entering(sum).stream().mapToInt(Edge::from)))
                .distinct()
                .toArray();
        Constant factor = model.factor.times(scales[model.to]).dividedBy(scales[model.from]);
        double shift = enters ? -log(model) : log(model);
        long before = products(touched);
        IntStream.of(sums).forEach(sum -> logs[sum] += shift);
        if (products(touched) >= before) {
            IntStream.of(sums).forEach(sum -> logs[sum] -= shift);
            return false;
        }
        IntStream.of(sums)
                .forEach(sum -> scales[sum] = enters ? scales[sum].dividedBy(factor) : scales[sum].times(factor));
        return true;
    }

    /** Scales the start of an edge so that the edge becomes 1 or -1. If that is no sum, it costs a product. */
    void straighten(Edge edge) {
        logs[edge.from] += log(edge);
        scales[edge.from] = edge.factor.times(scales[edge.to]);
    }

    /**
     * Rebuilds the graph with the scales applied: the edges into a vertex are multiplied by its scale, and the edges
     * out of it by the inverse. The result should be simplified.
     *
     * @param anchors the vertices whose factor must be multiplied out, and not passed on
     */
    Graph scaled(BitSet anchors) {
        GraphBuilder result = new GraphBuilder();
        int[] moved = new int[graph.size()];
        for (int id = 0; id < moved.length; id++) {
            Constant scale = scales[id];
            Node node = graph.node(id);
            boolean inside = isSum(id) && !scale.isUnit();
            int value = result.append(
                    node instanceof Node.Operation operation
                            ? operation.mapOperands(
                                    operand -> inside ? times(result, scale, moved[operand]) : moved[operand])
                            : node);
            value = inside || scale.isUnit() ? value : times(result, scale, value);
            // The cast stops the simplifier from moving a factor across this point. It is removed afterwards.
            value = anchors.get(id) ? result.append(new Node.Operation(node.type(), Op.CAST, value)) : value;
            moved[id] = scale.isUnit() ? value : times(result, Constant.ONE.dividedBy(scale), value);
        }
        return result.build(graph.outputs(), id -> moved[id]);
    }

    private static int times(GraphBuilder graph, Constant factor, int node) {
        Node.Literal literal = new Node.Literal(graph.node(node).type(), factor);
        return graph.append(new Node.Operation(literal.type(), Op.MUL, graph.append(literal), node));
    }

    private long products(int[] vertices) {
        return IntStream.of(vertices)
                .mapToLong(vertex -> groups(vertex).stream()
                        .filter(group -> !same(log(group.get(0)), 0))
                        .count())
                .sum();
    }

    private boolean isFactor(int id) {
        return graph.node(id) instanceof Node.Operation node
                && node.type().isFloating()
                && (node.op() == Op.NEG || (node.op() == Op.MUL && graph.constant(node.a()) != null));
    }

    private void connect(int operand, int to) {
        int from = operand;
        Constant factor = Constant.ONE;
        while (isFactor(from)) {
            Node.Operation node = (Node.Operation) graph.node(from);
            Constant own = graph.constant(node.a());
            factor = own == null ? factor : factor.times(own.abs());
            from = own == null ? node.a() : node.b();
        }
        Edge edge = new Edge(from, to, factor, factor.isUnit() ? 0 : StrictMath.log(factor.doubleValue()));
        leaving.get(from).add(edge);
        entering.get(to).add(edge);
    }
}
