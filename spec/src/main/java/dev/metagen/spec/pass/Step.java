package dev.metagen.spec.pass;

import dev.metagen.spec.math.DoubleDouble;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A small map on the cells that a pass holds between its loads and its stores, such as a butterfly or a product with twiddles.
 *
 * @param referenceLoop a call of a method in {@code dev.metagen.templates.steps}, which the generator unrolls. The comment of that
 *     package lists the variables that the call may use
 * @param definition what the verifier expects of the step. It is written independently of the reference loop
 * @param twiddle the cells that stand for one root of unity in the step's table. Empty if the table holds other data
 * @param reduction null, except for a step on residues
 */
public record Step(
        String referenceLoop,
        Definition definition,
        List<Factor> twiddle,
        @Nullable Reduction reduction) {
    /** What a step computes, in extended precision. */
    @FunctionalInterface
    public interface Definition {
        /** @param sign of the exponent: +1 in a {@link Pass.Inverse#CONJUGATE} inverse, and otherwise -1 */
        DoubleDouble[] apply(DoubleDouble[] x, double[] table, int sign);
    }

    public static Step of(String referenceLoop, Definition definition, Factor... twiddle) {
        return new Step(referenceLoop, definition, List.of(twiddle), null);
    }

    /** This step with sign -1 in both directions. */
    public Step alwaysForward() {
        return withSign(-1);
    }

    /** This step with sign +1 in both directions. */
    public Step alwaysInverse() {
        return withSign(1);
    }

    private Step withSign(int fixed) {
        return new Step(
                referenceLoop.replace("sign", Integer.toString(fixed)),
                (x, table, sign) -> definition.apply(x, table, fixed),
                twiddle,
                reduction);
    }
}
