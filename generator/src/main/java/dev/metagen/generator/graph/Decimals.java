package dev.metagen.generator.graph;

import dev.metagen.spec.transform.DataType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Floating-point numbers in as few digits as tell them apart. {@code Double.toString} differs between JDKs. */
public final class Decimals {
    private Decimals() {}

    /** The value must be finite. */
    public static BigDecimal shortest(DataType type, double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 2; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if ((type == DataType.FLOAT ? rounded.floatValue() : rounded.doubleValue()) == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    /** Formats a number as {@code Double.toString} specifies. */
    public static String text(DataType type, double value) {
        if (!Double.isFinite(value) || value == 0) {
            return Double.toString(value);
        }
        BigDecimal digits = shortest(type, value);
        int exponent = digits.precision() - digits.scale() - 1;
        boolean plain = exponent >= -3 && exponent < 7;
        BigDecimal shown = plain ? digits : digits.scaleByPowerOfTen(-exponent);
        return shown.setScale(Math.max(1, shown.scale())).toPlainString() + (plain ? "" : "E" + exponent);
    }
}
