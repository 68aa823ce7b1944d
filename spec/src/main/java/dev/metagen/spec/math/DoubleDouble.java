package dev.metagen.spec.math;

import java.math.BigDecimal;
import java.util.Arrays;

/** A number of about 32 digits: the unevaluated sum of two doubles. */
public record DoubleDouble(double high, double low) {
    public static final DoubleDouble ZERO = new DoubleDouble(0, 0);
    public static final DoubleDouble ONE = new DoubleDouble(1, 0);

    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    public static DoubleDouble of(BigDecimal value) {
        double high = value.doubleValue();
        return new DoubleDouble(high, value.subtract(new BigDecimal(high)).doubleValue());
    }

    /** A vector with a one at this index, and zeros elsewhere. */
    public static DoubleDouble[] basisVector(int length, int index) {
        DoubleDouble[] cells = new DoubleDouble[length];
        Arrays.fill(cells, ZERO);
        cells[index] = ONE;
        return cells;
    }

    public DoubleDouble plus(DoubleDouble other) {
        double sum = high + other.high;
        return normalised(sum, sumError(high, other.high, sum) + low + other.low);
    }

    public DoubleDouble minus(DoubleDouble other) {
        return plus(other.negated());
    }

    public DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        return normalised(product, productError(high, other.high, product) + high * other.low + low * other.high);
    }

    /** For a positive number. One step of Newton's method doubles the digits of the double's root. */
    public DoubleDouble sqrt() {
        DoubleDouble root = of(Math.sqrt(high));
        return normalised(root.high, minus(root.times(root)).high / (2 * root.high));
    }

    public DoubleDouble negated() {
        return new DoubleDouble(-high, -low);
    }

    /** Returns {@code value} minus this number. */
    public double errorOf(double value) {
        return (value - high) - low;
    }

    /** What rounding took from {@code a + b} (Knuth). */
    public static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** What rounding took from {@code a * b} (Dekker). Math.fma would do, but crawls without the hardware. */
    public static double productError(double a, double b, double product) {
        double a1 = upperHalf(a);
        double b1 = upperHalf(b);
        double a2 = a - a1;
        double b2 = b - b1;
        return ((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2;
    }

    public static DoubleDouble normalised(double high, double low) {
        double sum = high + low;
        return new DoubleDouble(sum, sumError(high, low, sum));
    }

    private static double upperHalf(double value) {
        double spread = (0x1p27 + 1) * value;
        return spread - (spread - value);
    }
}
