package dev.metagen.generator.graph;

import dev.metagen.spec.pass.Address;
import java.util.List;

/**
 * What one iteration of a pass's loops computes. In vector code, each value of the graph is a vector.
 *
 * @param addresses where each cell of the graph starts, by its index
 */
public record IterationGraph(Graph graph, List<Address> addresses) {
    /** The array of a cell that is one number in memory, and is broadcast to all lanes. All other cells have array 0. */
    public static final int BROADCAST = 1;
}
