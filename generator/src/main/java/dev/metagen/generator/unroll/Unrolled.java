package dev.metagen.generator.unroll;

import dev.metagen.generator.graph.Checks;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Findings;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.user.Original;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A user's method at one size.
 *
 * @param graph as the method wrote it. Its array numbers are positions in the entry's buffers, and then in the locals
 * @param layouts sentences on what its flat arrays hold
 * @param nonNull the arrays that the original might take as null
 * @param distinct pairs of array parameters that must not be one array, as {@code a:b}
 */
public record Unrolled(
        Entry entry,
        Map<String, String> aliases,
        List<String> distinct,
        List<String> nonNull,
        Graph graph,
        List<Buffer> locals,
        String closing,
        Checks checks,
        Original original,
        List<String> layouts,
        Findings findings) {
    public boolean hasReals() {
        return graph.needed().stream().anyMatch(id -> graph.node(id).type().isFloating());
    }

    /** Whether each column of a matrix can be one call, in one lane. */
    public boolean fitsVectors() {
        DataType type = type();
        return type.isFloating()
                && locals.isEmpty()
                && checks.isEmpty()
                && entry.buffers().stream()
                        .allMatch(buffer -> buffer.type() == type
                                && buffer.dimensions().size() < 2
                                && buffer.addressing().stride().isEmpty()
                                && buffer.addressing().column(0) == 0)
                && graph.needed().stream()
                        .mapToObj(graph::node)
                        .allMatch(node -> node.type() == type
                                && !(node instanceof Node.Operation operation
                                        && (operation.op() == Op.REM || operation.mapping() != null)));
    }

    /** The type by which reports list it. */
    public DataType type() {
        return Stream.concat(entry.buffers().stream(), locals.stream())
                .min(Comparator.comparing(Buffer::isScalar))
                .orElseThrow()
                .type();
    }
}
