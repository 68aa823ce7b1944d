package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.optimize.Network.Edge;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Scales a graph that will use fused multiply-adds. An FMA can multiply one term of a sum by any factor for free. So
 * each output needs just one path back to an anchor, which is a node that has really been multiplied by the scale.
 * Paths that merge share their anchor: a whole FFT needs only the two products of its first sample.
 */
final class Anchoring {
    private Anchoring() {}

    /** The graph must be simplified, and the result should be simplified again. */
    static Graph apply(Graph graph) {
        Network network = new Network(graph);
        // Paths merge soonest if each heads for the earliest input that it can reach with no factor.
        int[] earliest = new int[graph.size()];
        for (int vertex = 0; vertex < earliest.length; vertex++) {
            earliest[vertex] = network.entering(vertex).stream()
                    .mapToInt(edge -> distance(edge, earliest))
                    .min()
                    .orElse(vertex);
        }
        BitSet onPath = new BitSet();
        BitSet anchors = new BitSet();
        for (Edge edge : network.entering(network.outside())) {
            if (!onPath.get(edge.from()) && network.isSum(edge.from())) {
                network.straighten(edge);
                onPath.set(edge.from());
            }
        }
        for (int vertex = onPath.length() - 1; vertex >= 0; vertex = onPath.previousSetBit(vertex - 1)) {
            List<Edge> terms = network.entering(vertex);
            if (terms.stream().noneMatch(edge -> onPath.get(edge.from()) && Network.same(network.log(edge), 0))) {
                Optional<Edge> next = terms.stream()
                        .filter(edge -> !onPath.get(edge.from()))
                        .min(Comparator.comparingInt(edge -> distance(edge, earliest)));
                next.ifPresent(edge -> {
                    network.straighten(edge);
                    onPath.set(edge.from());
                });
                anchors.set(vertex, next.isEmpty());
            }
        }
        return network.scaled(anchors);
    }

    private static int distance(Edge edge, int[] earliest) {
        return edge.factor().isUnit() ? earliest[edge.from()] : Integer.MAX_VALUE;
    }
}
