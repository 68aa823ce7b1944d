package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Loops around one step.
 *
 * @param pass whose step it is
 * @param loops the outermost first
 */
public record Nest(StepPass pass, PassShape shape, List<Loop> loops, List<Operand> operands) {
    /** How many cells of one step lie side by side in a vector. */
    public int group() {
        return switch (pass.packing()) {
            case CELLS -> 1;
            case COMPLEX -> Math.min(2, shape.cells());
            case WITHIN_STEP -> shape.cells();
        };
    }

    /** How many steps a round takes. */
    public int lanes() {
        return shape.cells() / group();
    }

    public List<Operand> operands(Operand.Role role) {
        return operands.stream().filter(operand -> operand.role() == role).toList();
    }

    /** The cells that one step has in this role. */
    public int cells(Operand.Role role) {
        return operands(role).stream().mapToInt(Operand::cells).sum();
    }

    /** One of an operand's cells, in the step that a round gives to this lane. */
    public Address address(Operand operand, int lane, int cell) {
        int row = cell / operand.width();
        int column = cell % operand.width();
        if (operand.interleaved()) {
            return operand.first().plus((row * lanes() + lane) * operand.width() + column);
        }
        Address first = lane == 0
                ? operand.first()
                : operand.first()
                        .with(Map.of(
                                innermost().name(),
                                innermost()
                                        .variable()
                                        .plus((long) lane * innermost().stride())));
        return new Address(
                first.array(),
                first.start(),
                first.lookup(),
                first.offset().plus(operand.pitch().times(row)).plus(column));
    }

    /** The cells from one lane's step to the next one's, or 0 if they do not lie side by side. */
    public int laneStride(Operand operand) {
        int stride = lanes() == 1
                ? 0
                : address(operand, 0, 0).distanceTo(address(operand, 1, 0)).orElse(0);
        return lanes() == 1 || stride == group()
                ? group()
                : (group() == 1 || stride == -group()) && Math.abs(stride) == operand.width() ? stride : 0;
    }

    /** Whether known counts fill whole vectors, and so do the operands whose steps must be transposed into lanes. */
    public boolean fillsVectors() {
        return loopsOfRounds().stream()
                        .allMatch(loop -> !loop.end().isConstant() || loop.end().constant() % loop.stride() == 0)
                && operands.stream()
                        .allMatch(
                                operand -> operand.width() % (laneStride(operand) == 0 ? shape.cells() : group()) == 0);
    }

    /** The same steps on the same cells, one at a time. */
    Nest twin() {
        List<Loop> single = new ArrayList<>(loops);
        if (operands.stream().anyMatch(Operand::interleaved)) {
            single.set(loops.size() - 1, innermost().inLanesOf(lanes()));
        }
        return new Nest(
                pass,
                new PassShape(shape.radix(), shape.count(), 0, 1),
                single,
                operands.stream()
                        .map(operand -> operand.interleaved() ? ofOneLane(operand) : operand)
                        .toList());
    }

    private Operand ofOneLane(Operand interleaved) {
        Loop loop = innermost();
        Polynomial lane = Polynomial.symbol(loop.laneName());
        Polynomial start = interleaved
                .first()
                .start()
                .with(Map.of(loop.name(), loop.variable().minus(lane)))
                .plus(lane.times(interleaved.width() / loop.stride()));
        return Operand.run(interleaved.role(), interleaved.first().array(), start, interleaved.width())
                .inRows(interleaved.rows(), Polynomial.of((long) lanes() * interleaved.width()));
    }

    /** The loops as they run, with all lanes in one round. */
    List<Loop> loopsOfRounds() {
        return loops.stream()
                .map(loop -> loop.inRoundsOf(loop.equals(innermost()) ? lanes() : 1))
                .toList();
    }

    private Loop innermost() {
        return loops.get(loops.size() - 1);
    }
}
