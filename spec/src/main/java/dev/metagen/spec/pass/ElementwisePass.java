package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.math.DoubleDouble;
import java.util.ArrayList;
import java.util.List;

/**
 * A pass that walks along some arrays for {@code steps} steps, with a few cells of each in every step. Its parameters
 * are each walk's array and start, and then {@code steps}.
 */
public abstract class ElementwisePass extends StepPass {
    /**
     * Step k takes the cells from {@code array[start + k * stride]} on.
     *
     * @param stride its magnitude is the number of cells. A negative one walks backwards
     */
    public record Walk(Operand.Role role, String array, String start, int stride) {}

    private final List<Walk> walks;

    protected ElementwisePass(Walk... walks) {
        this.walks = List.of(walks);
    }

    protected static Walk source(String array, String start, int stride) {
        return new Walk(Operand.Role.SOURCE, array, start, stride);
    }

    protected static Walk target(String array, String start, int stride) {
        return new Walk(Operand.Role.TARGET, array, start, stride);
    }

    protected static Walk table(String array, String start, int stride) {
        return new Walk(Operand.Role.TABLE, array, start, stride);
    }

    /** Returns the cells of the targets, in the order of the walks. */
    protected abstract DoubleDouble[] step(DoubleDouble[] sources, double[] table);

    /** Whether a caller may put the targets where the sources are. */
    protected boolean worksInPlace() {
        return false;
    }

    @Override
    public final PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        List<Operand> operands = new ArrayList<>();
        for (Walk walk : walks) {
            String array = parameters.array(walk.array);
            Polynomial start =
                    parameters.number(walk.start).plus(Polynomial.symbol("k").times(walk.stride));
            operands.add(Operand.run(walk.role, array, start, Math.abs(walk.stride)));
        }
        Loop steps = Loop.over("k", parameters.number("steps"));
        PassLayout layout = parameters.around(new Nest(this, shape, List.of(steps), operands));
        return worksInPlace() ? layout.allowingInPlace() : layout;
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return this::step;
    }

    @Override
    public Packing packing() {
        return Packing.CELLS;
    }

    @Override
    public final boolean hasRadix() {
        return false;
    }

    @Override
    public Inverse inverse() {
        return Inverse.TRANSPOSE;
    }
}
