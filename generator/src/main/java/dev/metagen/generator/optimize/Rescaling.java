package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.optimize.Network.Edge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves constant factors to where products are made anyway. It has two moves:
 *
 * <ul>
 *   <li>A factor that many outputs or inputs share, such as a norm's, goes to the narrowest cut through the graph. An edge that
 *       has a factor already costs nothing to cut.
 *   <li>An island of sums, with no product between them, is scaled so that the commonest factor around it becomes 1.
 * </ul>
 */
final class Rescaling {
    private static final int MAX_ROUNDS = 4;

    /** How many of the commonest factors a move tries. */
    private static final int CANDIDATES = 3;

    /** An edge at the border of the sums that may be scaled, and the logarithm of the scale that would make it 1. */
    private record Border(Edge edge, boolean enters, double shift) {}

    private final Network network;

    private Rescaling(Graph graph) {
        network = new Network(graph);
    }

    /**
     * The graph must be simplified. Either move can prevent the other, so both orders are tried, and each result that
     * saves a product is returned. The results should be simplified again.
     */
    static List<Graph> apply(Graph graph) {
        List<Graph> results = new ArrayList<>();
        for (boolean islandsFirst : new boolean[] {false, true}) {
            Rescaling moves = new Rescaling(graph);
            boolean early = islandsFirst && repeat(moves::scaleIslands);
            if (islandsFirst && !early) {
                break;
            }
            boolean cut = repeat(moves::cutEnds);
            if (repeat(moves::scaleIslands) || cut || early) {
                results.add(moves.network.scaled(new BitSet()));
            }
        }
        return results;
    }

    private static boolean repeat(BooleanSupplier move) {
        int rounds = 0;
        while (rounds < MAX_ROUNDS && move.getAsBoolean()) {
            rounds++;
        }
        return rounds > 0;
    }

    private boolean cutEnds() {
        int[] sums =
                IntStream.range(0, network.outside()).filter(network::isSum).toArray();
        return commonest(sums).anyMatch(end -> network.scaleIfCheaper(beyondCut(end.shift), end.edge, end.enters));
    }

    /** The sums that should be multiplied by this scale: those beyond the minimum cut. */
    private int[] beyondCut(double shift) {
        int unscaled = network.outside();
        int scaled = unscaled + 1;
        MinimumCut cut = new MinimumCut(scaled + 1);
        for (int from = 0; from < unscaled; from++) {
            boolean free = network.isSum(from);
            for (List<Edge> group : network.groups(from)) {
                double log = network.log(group.get(0));
                IntStream users = group.stream().mapToInt(Edge::to);
                if (Network.same(log, 0)) {
                    cut.addSet(IntStream.concat(users, IntStream.of(free ? from : unscaled)));
                } else if (!free && Network.same(log, -shift)) {
                    cut.addSet(IntStream.concat(users, IntStream.of(scaled)));
                } else if (free && Network.same(log, shift) && group.stream().anyMatch(edge -> edge.to() == unscaled)) {
                    cut.addSet(IntStream.of(from, scaled));
                } else if (group.size() > 1) {
                    cut.addSet(users);
                }
            }
        }
        return cut.sideOf(scaled, unscaled).filter(vertex -> vertex != scaled).toArray();
    }

    private boolean scaleIslands() {
        boolean saved = false;
        BitSet seen = new BitSet();
        for (int vertex = 0; vertex < network.outside(); vertex++) {
            if (network.isSum(vertex) && !seen.get(vertex)) {
                int[] island = joinedTo(vertex, seen);
                saved |= commonest(island).anyMatch(shore -> network.scaleIfCheaper(island, shore.edge, shore.enters));
            }
        }
        return saved;
    }

    /** The sums that edges with no factor reach. */
    private int[] joinedTo(int start, BitSet seen) {
        List<Integer> members = new ArrayList<>(List.of(start));
        seen.set(start);
        for (int next = 0; next < members.size(); next++) {
            int at = members.get(next);
            for (Edge edge : edges(at).toList()) {
                int other = edge.from() == at ? edge.to() : edge.from();
                if (Network.same(network.log(edge), 0) && network.isSum(other) && !seen.get(other)) {
                    seen.set(other);
                    members.add(other);
                }
            }
        }
        return members.stream().mapToInt(Integer::intValue).toArray();
    }

    /** One edge for each of the commonest factors between these sums and the rest. */
    private Stream<Border> commonest(int[] sums) {
        Set<Integer> inside = IntStream.of(sums).boxed().collect(Collectors.toSet());
        List<Border> borders = IntStream.of(sums)
                .boxed()
                .flatMap(this::edges)
                .filter(edge -> inside.contains(edge.from()) != inside.contains(edge.to()))
                .map(edge -> inside.contains(edge.to())
                        ? new Border(edge, true, -network.log(edge))
                        : new Border(edge, false, network.log(edge)))
                .filter(border -> !Network.same(border.shift, 0))
                .sorted(Comparator.comparingDouble(Border::shift))
                .toList();
        List<List<Border>> runs = new ArrayList<>();
        for (int start = 0, end = 1; start < borders.size(); end++) {
            if (end == borders.size() || !Network.same(borders.get(end).shift, borders.get(start).shift)) {
                runs.add(borders.subList(start, end));
                start = end;
            }
        }
        return runs.stream()
                .sorted(Comparator.comparingInt(run -> -run.size()))
                .limit(CANDIDATES)
                .map(run -> run.get(0));
    }

    private Stream<Edge> edges(int vertex) {
        return Stream.concat(network.entering(vertex).stream(), network.leaving(vertex).stream());
    }
}
