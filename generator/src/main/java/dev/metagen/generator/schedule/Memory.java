package dev.metagen.generator.schedule;

import dev.metagen.generator.graph.Cell;
import dev.metagen.verifier.spec.DataType;
import java.util.Map;
import java.util.Set;

/**
 * What the scheduler must know about a kernel's arrays and about the code that will be printed.
 *
 * @param writable the cells that may hold other values before their results, with their types
 * @param scalars the arrays that are really parameters or the returned value
 * @param accessBytes the bytecode of one array access, at most
 * @param methodBytes the bytecode that one method may take
 */
public record Memory(Map<Cell, DataType> writable, Set<Integer> scalars, int accessBytes, int methodBytes) {
    /** For a loop's body, which is never cut. */
    public static final Memory UNCUT = new Memory(Map.of(), Set.of(), 0, Integer.MAX_VALUE);

    public boolean isScalar(Cell cell) {
        return scalars.contains(cell.array());
    }
}
