package dev.metagen.verifier.pass;

import dev.metagen.verifier.math.Wide;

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
        Wide[] apply(Wide[] sources, double[] table);
    }

    public abstract Packing packing();

    /** @param sign of the exponent: +1 in a {@link Pass.Inverse#CONJUGATE} inverse, and otherwise -1 */
    public abstract Definition definition(PassShape shape, int sign);
}
