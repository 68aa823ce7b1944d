package dev.metagen.generator.emit;

import dev.metagen.generator.graph.Checks;
import dev.metagen.generator.graph.Graph;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.Routine;
import java.util.List;
import java.util.Map;

/**
 * One routine, ready to print.
 *
 * @param graph its array numbers are positions in the entries' buffers, followed by {@code locals}
 * @param algorithm what reports call the loop that the graph came from
 * @param before the loop's own count
 * @param javadoc of its simplest overload
 * @param locals results that are not parameters: arrays to allocate, and a returned number
 * @param aliases pairs of parameters that must be one array
 * @param nonNull the arrays and rows that the original may take as null, and the kernel refuses to
 * @param closing statements after the arithmetic, which return an array or move rows
 */
public record Computation(
        Routine routine,
        Graph graph,
        String algorithm,
        OpCount before,
        String javadoc,
        List<Buffer> locals,
        Map<String, String> aliases,
        List<String> nonNull,
        String closing,
        Checks checks) {
    public Computation(Routine routine, Graph graph, String algorithm, OpCount before, String javadoc) {
        this(routine, graph, algorithm, before, javadoc, List.of(), Map.of(), List.of(), "", Checks.NONE);
    }
}
