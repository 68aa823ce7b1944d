package dev.metagen.generator.schedule;

import dev.metagen.generator.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps the loop's own order, except that a statement which is the last reader of some value runs as early as it can.
 * That never needs an extra register, and it fuses a final loop over the results with the loop before it.
 */
final class Hoisting {
    private final int[][] reads;
    private final List<List<Integer>> readers = new ArrayList<>();
    private final int[] unread;
    private final BitSet held = new BitSet();
    private final BitSet done = new BitSet();
    private final List<Ordering.Group> order = new ArrayList<>();

    private Hoisting(Graph graph, Trees trees) {
        reads = new int[graph.size()][];
        unread = new int[graph.size()];
        for (int id = 0; id < graph.size(); id++) {
            readers.add(new ArrayList<>());
            reads[id] = trees.isStatement(id)
                    ? IntStream.of(trees.reads(id)).distinct().toArray()
                    : new int[0];
            for (int value : reads[id]) {
                readers.get(value).add(id);
                unread[value]++;
            }
        }
    }

    static List<Ordering.Group> order(Graph graph, Trees trees) {
        Hoisting hoisting = new Hoisting(graph, trees);
        IntStream.range(0, graph.size()).filter(trees::isStatement).forEach(hoisting::run);
        return hoisting.order;
    }

    private void run(int first) {
        Deque<Integer> ready = new ArrayDeque<>(List.of(first));
        while (!ready.isEmpty()) {
            int statement = ready.remove();
            if (!done.get(statement)) {
                done.set(statement);
                order.add(new Ordering.Group(List.of(statement), 0));
                held.set(statement);
                for (int value : reads[statement]) {
                    held.set(value);
                    unread[value]--;
                }
                IntStream.concat(
                                IntStream.of(statement),
                                IntStream.of(reads[statement]).filter(value -> unread[value] == 1))
                        .forEach(value -> readers.get(value).stream()
                                .filter(this::freesRegister)
                                .forEach(ready::add));
            }
        }
    }

    private boolean freesRegister(int statement) {
        return !done.get(statement)
                && IntStream.of(reads[statement]).allMatch(held::get)
                && IntStream.of(reads[statement]).anyMatch(value -> unread[value] == 1);
    }
}
