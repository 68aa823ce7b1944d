package dev.metagen.verifier.formula;

import dev.metagen.spec.math.Polynomial;
import org.objectweb.asm.tree.analysis.Value;

/** A statement about a polynomial. Make it with the static methods, which give equal statements one form. */
public record Condition(Polynomial value, Claim claim) implements Value {
    /** What is said of the polynomial. */
    public enum Claim {
        NEGATIVE,
        ZERO,
        NOT_ZERO
    }

    public static Condition less(Polynomial left, Polynomial right) {
        Polynomial difference = left.minus(right);
        long divisor = Math.max(1, difference.divisor());
        return new Condition(difference.mapped(factor -> Math.floorDiv(factor, divisor)), Claim.NEGATIVE);
    }

    public static Condition equal(Polynomial left, Polynomial right) {
        Polynomial difference = left.minus(right);
        return new Condition(difference.toString().startsWith("-") ? difference.times(-1) : difference, Claim.ZERO);
    }

    /** The condition that two array parameters are the same array. */
    public static Condition same(String array, String other) {
        return equal(Polynomial.symbol(array), Polynomial.symbol(other));
    }

    public Condition negated() {
        return switch (claim) {
            case NEGATIVE -> less(Polynomial.of(-1), value);
            case ZERO -> new Condition(value, Claim.NOT_ZERO);
            case NOT_ZERO -> new Condition(value, Claim.ZERO);
        };
    }

    @Override
    public int getSize() {
        return 1;
    }

    @Override
    public String toString() {
        return value + (claim == Claim.NEGATIVE ? " < 0" : claim == Claim.ZERO ? " == 0" : " != 0");
    }
}
