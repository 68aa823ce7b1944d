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
 * @param quadratic whether its results are sums of products of two cells. All other steps are linear
 */
public record Step(
        String referenceLoop,
        Definition definition,
        List<Factor> twiddle,
        @Nullable Reduction reduction,
        boolean quadratic) {
    /** What a step computes, in extended precision. */
    @FunctionalInterface
    public interface Definition {
        /** @param sign of the exponent: +1 in a {@link Pass.Inverse#CONJUGATE} inverse, and otherwise -1 */
        DoubleDouble[] apply(DoubleDouble[] x, double[] table, int sign);
    }

    public static Step of(String referenceLoop, Definition definition, Factor... twiddle) {
        return new Step(referenceLoop, definition, List.of(twiddle), null, false);
    }

    /** A pass may have one such step, and then has no inverse. */
    public static Step quadratic(String referenceLoop, Definition definition) {
        return new Step(referenceLoop, definition, List.of(), null, true);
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
                reduction,
                quadratic);
    }
}
