package dev.metagen.generator.schedule;

import dev.metagen.generator.graph.Cell;
import dev.metagen.spec.transform.DataType;
import java.util.Map;
import java.util.Set;

/**
 * What the scheduler must know about a kernel's arrays and about the code that will be printed.
 *
 * @param writable the cells that may hold other values before their results, with their types
 * @param scalars the arrays that are really parameters or the returned value
 * @param fewRegisters whether to order and cut the code by the {@link RegisterPressure} on the registers for integers
 */
public record Memory(Map<Cell, DataType> writable, Set<Integer> scalars, Budget budget, boolean fewRegisters) {
    /** For a loop's body, which is never cut. */
    public static final Memory UNCUT = new Memory(Map.of(), Set.of(), new Budget.Bytes(Integer.MAX_VALUE, 0), false);

    public boolean isScalar(Cell cell) {
        return scalars.contains(cell.array());
    }
}
