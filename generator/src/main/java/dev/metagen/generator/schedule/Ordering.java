package dev.metagen.generator.schedule;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders statements so that few values are live, by the recursive halving that genfft introduced: cut the graph
 * between its early and late half, and finish each connected piece of a half before starting the next.
 */
final class Ordering {
    /**
     * The weight of a butterfly. All paths have the same number of butterflies, but not of twiddles, so only
     * butterflies should decide the cut.
     */
    private static final int BUTTERFLY = 1000;

    /**
     * Statements that read the same variables, and so stay together.
     *
     * @param depth how many halvings down the boundary before them lies; a shallow one is a good place to cut
     */
    record Group(List<Integer> statements, int depth) {}

    private final List<List<Integer>> members = new ArrayList<>();
    private final List<int[]> reads = new ArrayList<>();
    private final int[] groupOf;
    private final int[] weight;
    private final List<Group> order = new ArrayList<>();
    private int boundary;

    private Ordering(Graph graph, Trees trees) {
        groupOf = new int[graph.size()];
        weight = new int[graph.size()];
        Arrays.fill(groupOf, Node.NONE);
        Map<List<Integer>, Integer> byReads = new HashMap<>();
        for (int id = 0; id < graph.size(); id++) {
            if (trees.isStatement(id)) {
                int[] read = IntStream.of(trees.reads(id)).sorted().distinct().toArray();
                int group = byReads.getOrDefault(IntStream.of(read).boxed().toList(), members.size());
                // Two make a butterfly. Longer runs would only keep a method from being cut.
                if (group == members.size() || members.get(group).size() == 2) {
                    group = members.size();
                    byReads.put(IntStream.of(read).boxed().toList(), group);
                    members.add(new ArrayList<>());
                    reads.add(read);
                    weight[group] = trees.multiplies(id) ? 1 : BUTTERFLY;
                }
                members.get(group).add(id);
                groupOf[id] = group;
            }
        }
    }

    static List<Group> forFewLiveValues(Graph graph, Trees trees) {
        Ordering ordering = new Ordering(graph, trees);
        ordering.arrange(IntStream.range(0, ordering.members.size()).toArray(), 0);
        return ordering.order;
    }

    static List<Group> asWritten(Graph graph, Trees trees) {
        return IntStream.range(0, graph.size())
                .filter(trees::isStatement)
                .mapToObj(id -> new Group(List.of(id), 0))
                .toList();
    }

    /** @param groups ascending, so each follows those that it reads */
    private void arrange(int[] groups, int depth) {
        List<int[]> pieces = groups.length <= 1 ? List.of(groups) : components(groups);
        if (pieces.size() == 1 && groups.length > 1) {
            pieces = halves(groups);
        }
        if (pieces.size() == 1) {
            for (int group : groups) {
                order.add(new Group(members.get(group), boundary));
                boundary = depth;
            }
            return;
        }
        for (int[] piece : pieces) {
            arrange(piece, depth + 1);
            boundary = depth;
        }
    }

    /** Groups are connected if one reads the other, or both read one value. */
    private List<int[]> components(int[] groups) {
        int[] parent = IntStream.range(0, groups.length).toArray();
        Map<Integer, Integer> firstReader = new HashMap<>();
        for (int i = 0; i < groups.length; i++) {
            for (int value : reads.get(groups[i])) {
                int inside = Arrays.binarySearch(groups, groupOf[value]);
                Integer other = inside >= 0 ? Integer.valueOf(inside) : firstReader.putIfAbsent(value, i);
                if (other != null) {
                    parent[root(parent, i)] = root(parent, other);
                }
            }
        }
        Map<Integer, IntStream.Builder> pieces = new LinkedHashMap<>();
        for (int i = 0; i < groups.length; i++) {
            pieces.computeIfAbsent(root(parent, i), key -> IntStream.builder()).add(groups[i]);
        }
        return pieces.values().stream().map(piece -> piece.build().toArray()).toList();
    }

    private static int root(int[] parent, int start) {
        int at = start;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** A group is early if the longest path to it is no longer than the longest path from it. */
    private List<int[]> halves(int[] groups) {
        long[] before = new long[groups.length];
        long[] after = new long[groups.length];
        for (int i = 0; i < groups.length; i++) {
            for (int source : sources(groups, i)) {
                before[i] = Math.max(before[i], before[source] + weight[groups[source]]);
            }
        }
        for (int i = groups.length - 1; i >= 0; i--) {
            for (int source : sources(groups, i)) {
                after[source] = Math.max(after[source], after[i] + weight[groups[i]]);
            }
        }
        return Stream.of(true, false)
                .map(early -> IntStream.range(0, groups.length)
                        .filter(i -> (before[i] <= after[i]) == early)
                        .map(i -> groups[i])
                        .toArray())
                .filter(half -> half.length > 0)
                .toList();
    }

    private int[] sources(int[] groups, int index) {
        return IntStream.of(reads.get(groups[index]))
                .map(value -> Arrays.binarySearch(groups, groupOf[value]))
                .filter(found -> found >= 0)
                .toArray();
    }
}
