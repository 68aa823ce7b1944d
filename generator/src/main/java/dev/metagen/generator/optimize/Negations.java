package dev.metagen.generator.optimize;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Removes negations by computing some nodes with the opposite sign. A difference can swap its operands, and a constant
 * can change its sign, both for free. So a needed sign change is passed back through the operands until it reaches one
 * of those.
 */
public final class Negations {
    private static final int IMPOSSIBLE = Integer.MAX_VALUE / 2;

    /** An operand that can give a node its sign, and the sign with which it enters. */
    private record Source(int node, int sign) {}

    private final Graph graph;
    private final GraphBuilder result = new GraphBuilder();
    /** How many nodes must change for this one to be negative. */
    private final int[] effort;
    /** The sign that a node should be computed with, or 0. */
    private final int[] wished;

    private final int[] sign;
    private final int[] moved;

    private Negations(Graph graph) {
        this.graph = graph;
        effort = new int[graph.size()];
        wished = new int[graph.size()];
        sign = new int[graph.size()];
        moved = new int[graph.size()];
    }

    public static Graph absorb(Graph graph) {
        return DeadCode.remove(new Negations(graph).run());
    }

    private Graph run() {
        for (int id = 0; id < graph.size(); id++) {
            effort[id] = isScaling(id) ? 1 : IMPOSSIBLE;
            for (Source source : sources(id)) {
                effort[id] = Math.min(effort[id], 1 + effort(source, -1));
            }
        }
        graph.outputs().forEach(output -> wish(new Source(output.node(), 1), 1));
        for (int id = graph.size() - 1; id >= 0; id--) {
            passBack(id);
        }
        BitSet results = graph.results();
        for (int id = 0; id < graph.size(); id++) {
            result.from(graph.origin(id));
            rebuild(id);
            if (results.get(id)) {
                // Negated here, so that a trace shows it at its own line.
                positive(id);
            }
        }
        return result.build(graph.outputs(), this::positive);
    }

    private void passBack(int id) {
        List<Source> sources = sources(id);
        if (sources.isEmpty() && !isScaling(id)) {
            IntStream.of(graph.node(id).operands()).forEach(operand -> wish(new Source(operand, 1), 1));
        }
        int wanted = wished[id];
        if (wanted != 0 && sources.stream().noneMatch(source -> wished[source.node()] == wanted * source.sign())) {
            sources.stream()
                    .filter(source -> wished[source.node()] == 0)
                    .min(Comparator.comparingInt(source -> effort(source, wanted)))
                    .ifPresent(source -> wish(source, wanted));
        }
    }

    private void wish(Source source, int wanted) {
        if (wished[source.node()] == 0 && effort(source, wanted) < IMPOSSIBLE) {
            wished[source.node()] = wanted * source.sign();
        }
    }

    private int effort(Source source, int wanted) {
        return wanted * source.sign() > 0 ? 0 : effort[source.node()];
    }

    private List<Source> sources(int id) {
        if (!(graph.node(id) instanceof Node.Operation node) || !node.type().isFloating()) {
            return List.of();
        }
        return switch (node.op()) {
            case ADD, SUB -> List.of(new Source(node.a(), 1), new Source(node.b(), node.op() == Op.ADD ? 1 : -1));
            case NEG -> List.of(new Source(node.a(), -1));
            case FMA -> graph.constant(node.a()) != null ? List.of(new Source(node.c(), 1)) : List.of();
            default -> List.of();
        };
    }

    private boolean isScaling(int id) {
        return graph.node(id) instanceof Node.Operation node
                && node.type().isFloating()
                && node.op() == Op.MUL
                && graph.constant(node.a()) != null;
    }

    private void rebuild(int id) {
        List<Source> sources = sources(id);
        sign[id] = 1;
        if (!(graph.node(id) instanceof Node.Operation node)) {
            moved[id] = result.share(graph.node(id));
        } else if (isScaling(id)) {
            sign[id] = wished[id] != 0 ? wished[id] : sign[node.b()];
            moved[id] = result.share(new Node.Operation(node.type(), Op.MUL, factor(node, sign[id]), moved[node.b()]));
        } else if (sources.isEmpty()) {
            moved[id] = result.share(node.mapOperands(this::positive));
        } else if (node.op() == Op.NEG) {
            sign[id] = -sign[node.a()];
            moved[id] = moved[node.a()];
        } else if (node.op() == Op.FMA) {
            sign[id] = sign[node.c()];
            moved[id] = result.share(
                    new Node.Operation(node.type(), Op.FMA, factor(node, sign[id]), moved[node.b()], moved[node.c()]));
        } else {
            int left = sign[node.a()];
            int right = sign[node.b()] * sources.get(1).sign();
            sign[id] = left == right ? left : wished[id] != 0 ? wished[id] : 1;
            boolean inOrder = sign[id] == left;
            moved[id] = result.share(new Node.Operation(
                    node.type(),
                    left == right ? Op.ADD : Op.SUB,
                    moved[inOrder ? node.a() : node.b()],
                    moved[inOrder ? node.b() : node.a()]));
        }
    }

    /** The constant that gives a product the wanted sign. */
    private int factor(Node.Operation product, int wanted) {
        Constant constant = requireNonNull(graph.constant(product.a()));
        return result.share(
                new Node.Literal(product.type(), wanted == sign[product.b()] ? constant : constant.negated()));
    }

    private int positive(int id) {
        return sign[id] > 0
                ? moved[id]
                : result.share(new Node.Operation(graph.node(id).type(), Op.NEG, moved[id]));
    }
}
