package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.math.DoubleDouble;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A pass with a step of its own. The step's reference loop is the class of the same name among the templates. */
public abstract class StepPass extends Pass {
    /** What the lanes of a vector hold. */
    public enum Packing {
        /** One cell of each of several steps. */
        CELLS,
        /** One complex number of each of several steps, as it lies in memory. */
        COMPLEX,
        /** Consecutive cells of one step. */
        WITHIN_STEP
    }

    /** What one step computes. */
    @FunctionalInterface
    public interface Definition {
        /** Returns the cells of the targets. Cells are in the order of the operands, and row by row within each. */
        DoubleDouble[] apply(DoubleDouble[] sources, double[] table);
    }

    public abstract Packing packing();

    /** @param sign of the exponent: +1 in a {@link Pass.Inverse#CONJUGATE} inverse, and otherwise -1 */
    public abstract Definition definition(PassShape shape, int sign);

    /**
     * A step in place on each column of {@code blocks} consecutive radix x count matrices.
     *
     * @param tables names the further parameters, and gives the tables of a block
     */
    protected final PassLayout columnsOfBlocks(PassShape shape, BiFunction<Parameters, Loop, List<Operand>> tables) {
        Parameters parameters = new Parameters();
        String data = parameters.array("data");
        Polynomial offset = parameters.number("offset");
        Polynomial count = parameters.count(shape);
        Loop block = Loop.over("block", parameters.number("blocks"));
        Loop column = Loop.over("k", count);
        Polynomial start =
                offset.plus(block.variable().times(count).times(shape.radix())).plus(column.variable());
        List<Operand> operands = new ArrayList<>(List.of(
                Operand.source(data, start, 1).inRows(shape.radix(), count),
                Operand.target(data, start, 1).inRows(shape.radix(), count)));
        operands.addAll(tables.apply(parameters, block));
        return parameters.around(new Nest(this, shape, List.of(block, column), operands));
    }
}
