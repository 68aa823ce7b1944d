package dev.metagen.generator.schedule;

import dev.metagen.generator.graph.Cell;
import org.jspecify.annotations.Nullable;

/**
 * One line of a method.
 *
 * @param cell where the node's value is loaded from or stored to; null for a computation
 */
public record Instruction(Kind kind, int node, @Nullable Cell cell) {
    /** What a step does. */
    public enum Kind {
        LOAD,
        COMPUTE,
        STORE
    }

    /** The variables that this step reads. */
    public int[] reads(Trees trees) {
        return switch (kind) {
            case LOAD -> new int[0];
            case COMPUTE -> trees.reads(node);
            case STORE -> trees.readsOfStore(node);
        };
    }
}
