package dev.metagen.generator.graph;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A real number, computed to 60 digits, and exactly for as long as it is a fraction or a fraction of pi. Constants
 * that agree to 40 digits are equal, however they were reached.
 */
public final class Constant implements Comparable<Constant> {
    static final MathContext WORKING = new MathContext(60);
    private static final MathContext COMPARED = new MathContext(40);
    private static final int CANCELLED_DIGITS = 45;
    private static final int MAX_FORMULA = 60;
    private static final int MAX_NAME = 36;
    private static final BigDecimal PI_DIGITS = BigDecimalMath.pi(WORKING);

    public static final Constant ZERO = of(0);
    public static final Constant ONE = of(1);
    public static final Constant PI = of(new Ratio(BigInteger.ONE, BigInteger.ONE, 1));

    private final BigDecimal value;
    private final @Nullable Ratio ratio;
    private final @Nullable Label label;
    private @Nullable BigDecimal compared;

    /**
     * How to present a constant's magnitude.
     *
     * @param name an identifier, or empty if there is no telling one
     * @param formula the magnitude, in its reduced form
     * @param written an equation that leads from what the loop wrote to the formula, or empty
     */
    public record Label(String name, String formula, String written) {}

    Constant(BigDecimal value, @Nullable Ratio ratio, @Nullable Label label) {
        this.value = value;
        this.ratio = ratio;
        this.label = label;
    }

    public static Constant of(long value) {
        return new Constant(BigDecimal.valueOf(value), new Ratio(BigInteger.valueOf(value), BigInteger.ONE, 0), null);
    }

    public static Constant of(BigDecimal value) {
        return new Constant(value.round(WORKING), Ratio.of(value), null);
    }

    static Constant of(Ratio ratio) {
        BigDecimal top = new BigDecimal(ratio.top());
        BigDecimal bottom = new BigDecimal(ratio.bottom());
        return new Constant(
                (ratio.piPower() > 0 ? top.multiply(PI_DIGITS) : top)
                        .divide(ratio.piPower() < 0 ? bottom.multiply(PI_DIGITS) : bottom, WORKING),
                ratio,
                null);
    }

    public Constant plus(Constant other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Ratio exact = ratio == null || other.ratio == null ? null : ratio.plus(other.ratio);
        if (exact != null) {
            return of(exact);
        }
        BigDecimal sum = value.add(other.value, WORKING);
        // When nearly all digits cancel, what is left is the working precision's own rounding.
        return sum.abs().compareTo(value.abs().scaleByPowerOfTen(-CANCELLED_DIGITS)) < 0
                ? ZERO
                : new Constant(sum, null, null);
    }

    public Constant minus(Constant other) {
        return plus(other.negated());
    }

    public Constant times(Constant other) {
        Ratio exact = ratio == null || other.ratio == null ? null : ratio.times(other.ratio);
        if (exact != null) {
            return of(exact);
        }
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (isUnit() || other.isUnit()) {
            Constant kept = isUnit() ? other : this;
            return (isUnit() ? signum() : other.signum()) < 0 ? kept.negated() : kept;
        }
        return new Constant(value.multiply(other.value, WORKING), null, joined(" * ", other));
    }

    /** The divisor must not be zero. */
    public Constant dividedBy(Constant other) {
        if (other.ratio != null) {
            return times(of(other.ratio.inverse()));
        }
        return isZero() ? ZERO : new Constant(value.divide(other.value, WORKING), null, joined(" / ", other));
    }

    public Constant negated() {
        Constant negated = new Constant(value.negate(), ratio == null ? null : ratio.negated(), label);
        negated.compared = compared == null ? null : compared.negate();
        return negated;
    }

    public Constant abs() {
        return signum() < 0 ? negated() : this;
    }

    /** This number must not be negative. */
    public Constant sqrt() {
        BigDecimal root = value.sqrt(WORKING);
        if (ratio == null) {
            return new Constant(root, null, null);
        }
        Ratio square = ratio.reduced();
        Ratio exact = new Ratio(square.top().sqrt(), square.bottom().sqrt(), 0);
        return square.equals(exact.times(exact))
                ? of(exact)
                : new Constant(root, null, new Label("SQRT_" + square.identifier(), "sqrt(" + square + ")", ""));
    }

    public Constant cos() {
        return ratio != null && ratio.isAngle()
                ? Angles.cos(ratio)
                : new Constant(BigDecimalMath.cos(value, WORKING), null, null);
    }

    public Constant sin() {
        return ratio != null && ratio.isAngle()
                ? Angles.sin(ratio)
                : new Constant(BigDecimalMath.sin(value, WORKING), null, null);
    }

    public int signum() {
        return value.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    /** Whether this is 1 or -1. */
    public boolean isUnit() {
        return compared().abs().compareTo(BigDecimal.ONE) == 0;
    }

    /** Whether this is a fraction of pi, whose sine is cheap and exact. */
    public boolean isAngle() {
        return ratio != null && ratio.isAngle();
    }

    /** Whether this is known to be a fraction of whole numbers. */
    public boolean isFraction() {
        return ratio != null && ratio.piPower() == 0;
    }

    public BigDecimal decimal() {
        return compared();
    }

    public double doubleValue() {
        return compared().doubleValue();
    }

    public @Nullable Label label() {
        if (label != null || ratio == null) {
            return label;
        }
        Ratio magnitude = (signum() < 0 ? ratio.negated() : ratio).reduced();
        return magnitude.toString().length() > 12
                ? null
                : new Label("K_" + magnitude.identifier(), magnitude.toString(), "");
    }

    Constant labelled(Label next) {
        Constant labelled = new Constant(value, ratio, next);
        labelled.compared = compared();
        return labelled;
    }

    private @Nullable Label joined(String operator, Constant other) {
        Label left = label();
        Label right = other.label();
        if (left == null || right == null) {
            return null;
        }
        boolean grouped = operator.contains("/") && right.formula().contains(" ");
        String formula = left.formula() + operator + (grouped ? "(" + right.formula() + ")" : right.formula());
        boolean product = operator.contains("*");
        boolean numberFirst = product && left.name().startsWith("K_");
        String name = (numberFirst ? right : left).name()
                + (product ? "_TIMES_" : "_OVER_")
                + (numberFirst ? left : right).name().replaceFirst("^K_", "");
        boolean telling = !left.name().isEmpty() && !right.name().isEmpty() && !grouped && name.length() <= MAX_NAME;
        return formula.length() > MAX_FORMULA ? null : new Label(telling ? name : "", formula, "");
    }

    private BigDecimal compared() {
        if (compared == null) {
            compared = value.round(COMPARED).stripTrailingZeros();
        }
        return compared;
    }

    @Override
    public int compareTo(Constant other) {
        return compared().compareTo(other.compared());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return compared().hashCode();
    }

    @Override
    public String toString() {
        return compared().toString();
    }
}
