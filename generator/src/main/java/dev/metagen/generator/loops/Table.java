package dev.metagen.generator.loops;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An array that is filled once. In each iteration of the loops, each of the cells is assigned its value.
 *
 * @param holdsOffsets whether it is of {@code int}, and not of the routine's type
 * @param values Java, in which {@code cos(k, n)} and {@code sin(k, n)} are those of k n-ths of a turn
 */
public record Table(String name, boolean holdsOffsets, List<Loop> loops, List<Polynomial> cells, List<String> values) {
    public int length() {
        Map<String, Long> last =
                loops.stream().collect(Collectors.toMap(Loop::name, loop -> (loop.iterations() - 1L) * loop.stride()));
        return 1 + cells.stream().mapToInt(cell -> (int) cell.value(last)).max().orElseThrow();
    }
}
