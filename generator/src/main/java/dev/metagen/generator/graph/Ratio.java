package dev.metagen.generator.graph;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The exact number top / bottom * pi^piPower. It is not reduced, so an angle can be shown as the loop wrote it.
 *
 * @param bottom positive
 */
record Ratio(BigInteger top, BigInteger bottom, int piPower) {
    private static final int MAX_BITS = 192;

    static @Nullable Ratio of(BigDecimal value) {
        if (Math.abs(value.scale()) > MAX_BITS) {
            return null;
        }
        BigDecimal scaled = value.setScale(Math.max(0, value.scale()));
        return new Ratio(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()), 0)
                .reduced()
                .ifSmall();
    }

    Ratio reduced() {
        BigInteger common = top.gcd(bottom);
        return new Ratio(top.divide(common), bottom.divide(common), piPower);
    }

    Ratio negated() {
        return new Ratio(top.negate(), bottom, piPower);
    }

    @Nullable
    Ratio plus(Ratio other) {
        if (top.signum() == 0 || other.top.signum() == 0) {
            return top.signum() == 0 ? other : this;
        }
        if (piPower != other.piPower) {
            return null;
        }
        BigInteger common = bottom.divide(bottom.gcd(other.bottom)).multiply(other.bottom);
        BigInteger sum = top.multiply(common.divide(bottom)).add(other.top.multiply(common.divide(other.bottom)));
        return new Ratio(sum, common, piPower).ifSmall();
    }

    @Nullable
    Ratio times(Ratio other) {
        return new Ratio(top.multiply(other.top), bottom.multiply(other.bottom), piPower + other.piPower).ifSmall();
    }

    Ratio inverse() {
        return new Ratio(top.signum() < 0 ? bottom.negate() : bottom, top.abs(), -piPower);
    }

    boolean isAngle() {
        return piPower == 1 || top.signum() == 0;
    }

    private @Nullable Ratio ifSmall() {
        Ratio ratio = isSmall() ? this : reduced();
        return ratio.isSmall() ? ratio : null;
    }

    private boolean isSmall() {
        return top.bitLength() + bottom.bitLength() <= MAX_BITS && Math.abs(piPower) <= 1;
    }

    /** Such as 3*pi/8 or 1/16. */
    @Override
    public String toString() {
        String above = piPower != 1 ? top.toString() : top.equals(BigInteger.ONE) ? "pi" : top + "*pi";
        String below = bottom.equals(BigInteger.ONE) ? "" : "/" + bottom;
        return above + below + (piPower == -1 ? "/pi" : "");
    }

    /** Such as 3PI_8 or 1_OVER_16, for the magnitude. */
    String identifier() {
        String text = new Ratio(top.abs(), bottom, piPower).reduced().toString();
        return text.replace("*", "").replace("/", piPower == 1 ? "_" : "_OVER_").replace("pi", "PI");
    }
}
