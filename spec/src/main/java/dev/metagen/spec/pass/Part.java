package dev.metagen.spec.pass;

import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.Size;
import java.util.List;

/**
 * Some consecutive steps of a pass that is too long for one method. Each part is a kernel of its own, with all the loops of the pass.
 * The part that runs first moves the data to its final place, and the others work on it there.
 *
 * @param first counted from 0 for the loads, which may transpose the data, and from 1 for the steps
 * @param end one more than the last
 */
public record Part(int first, int end) {
    /** The pass, uncut. */
    public static final Part WHOLE = new Part(0, 0);

    public static Part parse(String text) {
        Size range = Size.parse(text);
        return new Part(range.rows() - 1, range.columns());
    }

    /** The number of places from which parts are cut, or 1 if the intermediate results have no room in the pass's own operands. */
    public static int places(PassLayout layout) {
        Nest nest = layout.nests().get(0);
        boolean cuttable = layout.nests().size() == 1
                && nest.sources().size() == 1
                && nest.targets().size() == 1
                && nest.cells(Operand.Role.SOURCE) == nest.cells(Operand.Role.TARGET)
                // A loop that backs up repeats some steps, which is wrong in place.
                && nest.loops().stream().noneMatch(Loop::backsUp);
        return cuttable ? 1 + nest.stages().size() : 1;
    }

    /** @param transposed whether the parts run in reverse order, from the targets to the sources */
    public PassLayout of(PassLayout pass, boolean transposed) {
        if (equals(WHOLE)) {
            return pass;
        }
        if (first >= end || end > places(pass) || places(pass) == 1) {
            throw new InputException("The pass has no part " + this + ".");
        }
        Nest nest = pass.nests().get(0);
        boolean moves = transposed ? end == places(pass) : first == 0;
        Nest part = new Nest(
                nest.shape(),
                nest.packing(),
                nest.loops(),
                moves || transposed ? nest.sources() : nest.targets(),
                nest.stages().subList(Math.max(0, first - 1), end - 1),
                moves || !transposed ? nest.targets() : nest.sources());
        return new PassLayout(pass.parameters(), List.of(part), moves && pass.inPlace());
    }

    /** Its first and its last place, counted from 1, as in {@code 1x3}. */
    @Override
    public String toString() {
        return (first + 1) + "x" + end;
    }
}
