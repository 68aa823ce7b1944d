package dev.metagen.generator.graph;

import dev.metagen.spec.header.OpCount;
import java.util.List;
import java.util.Map;

/**
 * The checks that a kernel makes on its data before it writes anything.
 *
 * @param graph its last output is an int: 0 for good data, and else the number of a rejection, from 1. The outputs
 *     before that go {@link Cell#NOWHERE}. They are the operations that can throw by themselves, such as divisions
 */
public record Checks(Graph graph, List<Rejection> rejections) {
    public static final Checks NONE = new Checks(new Graph(List.of(), List.of(), Map.of()), List.of());

    public boolean isEmpty() {
        return graph.outputs().isEmpty();
    }

    /** Deciding which exception to throw costs one comparison for each rejection. */
    public OpCount count() {
        return graph.count().plus(OpCount.OTHER.times(rejections.size()));
    }
}
