package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One iteration of a nest.
 *
 * @param values of the variables of the loops that are unrolled
 */
public record Body(Nest nest, Map<String, Polynomial> values) {
    public Address address(Operand operand, int lane, int cell) {
        return nest.address(operand, lane, cell).with(values);
    }

    /** The cells that the work item of one lane has in this role. */
    public List<Address> addresses(Operand.Role role, int lane) {
        return nest.operands(role).stream()
                .flatMap(operand -> IntStream.range(0, operand.cells()).mapToObj(cell -> address(operand, lane, cell)))
                .toList();
    }
}
