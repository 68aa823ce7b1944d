package dev.metagen.generator.schedule;

import dev.metagen.generator.graph.Graph;
import dev.metagen.spec.transform.DataType;
import java.util.List;
import java.util.Map;

/**
 * A graph as the lines of one or more methods. No variable lives from one method to the next.
 *
 * @param scratch how many cells of each type are needed beyond the kernel's own arrays
 * @param peakLive the most values that are computed or loaded, and still needed, at one time
 */
public record Schedule(Graph graph, Trees trees, List<Part> parts, Map<DataType, Integer> scratch, int peakLive) {
    /** @param reusesVariables whether a variable for each value would make the method too long */
    public record Part(List<Instruction> steps, boolean reusesVariables) {}
}
