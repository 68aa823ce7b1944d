package dev.metagen.spec.user;

import dev.metagen.spec.text.Fields;
import dev.metagen.spec.transform.DataType;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How far an unrolled kernel's constants are from those of its original, for having taken their exact values. All
 * figures are exponents of 2.
 *
 * @param drift above the relative change of any constant that has not become 0
 * @param leastNoise the exponent of the smallest constant that has become 0
 * @param mostNoise that of the largest, or less than the smallest if there is none
 */
public record Snapping(int drift, int leastNoise, int mostNoise) {
    /** How far a loop's own rounding may have taken a constant from its exact value, in roundings of 1. */
    public static final int MAX_ROUNDINGS = 64;

    /** A constant with at most this many digits was written that way, and has no rounding error. */
    private static final MathContext WRITTEN = new MathContext(3);

    private static final int LEAST = -1100;

    public static final Snapping NONE = new Snapping(LEAST, 0, LEAST);

    /** Also allows for this change. */
    public Snapping with(double written, double exact) {
        if (exact == 0 && written != 0) {
            int exponent = Math.getExponent(written);
            return new Snapping(drift, Math.min(leastNoise, exponent), Math.max(mostNoise, exponent));
        }
        return exact == written
                ? this
                : new Snapping(
                        Math.max(drift, 1 + Math.getExponent((exact - written) / written)), leastNoise, mostNoise);
    }

    public boolean isNoise(DataType type, double constant) {
        int exponent = Math.getExponent(constant);
        return exponent >= leastNoise
                && exponent <= mostNoise
                && Math.abs(constant) <= MAX_ROUNDINGS * type.roundoff()
                && !isWritten(type, constant);
    }

    /** The relative change that this constant may have had. */
    public double drift(DataType type, double constant) {
        double most = MAX_ROUNDINGS * type.roundoff() / Math.min(1, Math.abs(constant));
        return drift == LEAST ? 0 : Math.min(most, Math.scalb(1.0, drift));
    }

    private static boolean isWritten(DataType type, double constant) {
        BigDecimal digits = new BigDecimal(constant).round(WRITTEN);
        return (type == DataType.FLOAT ? digits.floatValue() : digits.doubleValue()) == constant;
    }

    public Fields fields() {
        return new Fields()
                .unless(LEAST, "drift", drift)
                .unless(0, "least-noise", leastNoise)
                .unless(LEAST, "most-noise", mostNoise);
    }

    public static Snapping from(Fields fields) {
        return new Snapping(
                exponent(fields, "drift", LEAST),
                exponent(fields, "least-noise", 0),
                exponent(fields, "most-noise", LEAST));
    }

    private static int exponent(Fields fields, String key, int usual) {
        return fields.has(key) ? fields.number(key, LEAST, 0) : usual;
    }
}
