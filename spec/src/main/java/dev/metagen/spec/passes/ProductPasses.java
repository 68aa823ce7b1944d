package dev.metagen.spec.passes;

import static dev.metagen.spec.pass.Pass.Inverse.NONE;
import static dev.metagen.spec.passes.ElementwisePasses.run;
import static dev.metagen.spec.passes.ElementwisePasses.untangle;
import static dev.metagen.spec.passes.ElementwisePasses.walk;

import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import java.util.List;
import java.util.Map;

/** The products around the transforms of frames and filters. They walk as the {@link ElementwisePasses} do, but have no inverse. */
final class ProductPasses {
    private static final Family FAMILY =
            new Family("Product", ElementwisePasses.MULTIPLY.family().parameters(), Map.of());

    private static final Bundle BUNDLE = Bundle.of("");

    /** As {@link ElementwisePasses#REAL_UNTANGLE}, but writes only the squared magnitude of each bin. */
    private static final Pass POWER_UNTANGLE = FAMILY.pass(
            "PowerUntangle",
            NONE,
            BUNDLE,
            shape -> untangle(shape).then(Steps.POWER).store(run("dst", "1", 1), run("dst", "length - 1", -1)));

    /** The squared magnitudes of complex numbers. */
    private static final Pass POWER = FAMILY.pass(
            "Power",
            NONE,
            BUNDLE,
            shape -> walk(shape).load(run("src", "0", 2)).then(Steps.POWER).store(run("dst", "0", 1)));

    /** Multiplies real numbers by those of a table. */
    private static final Pass WINDOW = FAMILY.pass(
                    "Window",
                    NONE,
                    BUNDLE,
                    shape -> walk(shape)
                            .load(run("src", "0", 1))
                            .then(Steps.WINDOW, run("other", "0", 1))
                            .store(run("dst", "0", 1)))
            .allowingInPlace();

    /** Adds the products of real numbers with those of a table to {@code dst}. */
    private static final Pass MULTIPLY_ADD = FAMILY.pass(
            "MultiplyAdd",
            NONE,
            BUNDLE,
            shape -> walk(shape)
                    .load(run("dst", "0", 1), run("src", "0", 1))
                    .then(Steps.ACCUMULATE, run("other", "0", 1))
                    .store(run("dst", "0", 1)));

    /** As {@link #MULTIPLY_ADD}, for complex numbers. Each array has all real parts and then all imaginary ones, so no shuffle is needed. */
    private static final Pass SPLIT_MULTIPLY_ADD = FAMILY.pass(
            "SplitMultiplyAdd",
            NONE,
            BUNDLE,
            shape -> walk(shape)
                    .load(parts("dst"), parts("src"))
                    .then(Steps.ACCUMULATE_COMPLEX, parts("other"))
                    .store(parts("dst")));

    static final List<Pass> ALL = List.of(POWER_UNTANGLE, POWER, WINDOW, MULTIPLY_ADD, SPLIT_MULTIPLY_ADD);

    private ProductPasses() {}

    private static Operand parts(String array) {
        return run(array, "0", 1).inRows(2, "total");
    }
}
