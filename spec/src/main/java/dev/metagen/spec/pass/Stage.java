package dev.metagen.spec.pass;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One step of a pass, and where it finds its table.
 *
 * @param table empty for a step that has none
 */
public record Stage(Step step, List<Operand> table) {
    public int tableCells() {
        int cells = 0;
        for (Operand operand : table) {
            cells += operand.cells();
        }
        return cells;
    }

    /**
     * What each cell of the table holds, for a given root of unity w. A table with room for several twiddles holds w, w^2, w^3 and
     * so on. Empty if the table holds other data.
     */
    public List<Factor> factors() {
        List<Factor> twiddle = step.twiddle();
        return IntStream.range(0, twiddle.isEmpty() ? 0 : tableCells())
                .mapToObj(cell -> twiddle.get(cell % twiddle.size()).ofMultiple(1 + cell / twiddle.size()))
                .toList();
    }
}
