package dev.metagen.internal.table;

import dev.metagen.internal.memory.Cells;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The powers of a complex number z, for exponents that are multiples of 1/2. Half of z's angle is kept as a 128-bit
 * fraction of a full circle. Its multiples wrap exactly, so a large exponent loses no digits.
 */
public final class Spiral {
    private static final MathContext DIGITS = new MathContext(50);
    private static final BigDecimal TURN = new BigDecimal("6.283185307179586476925286766559005768394338798750212");
    /** Enough for an angle up to pi. */
    private static final int TAYLOR_TERMS = 64;

    /** How far the squared radius of a point on the unit circle may be from 1, once its parts have been rounded. */
    private static final double ROUNDING = 0x1p-50;

    private final double logRadius;
    private final long high;
    private final long low;

    private Spiral(double logRadius, BigDecimal angle, BigDecimal turn) {
        BigInteger half = angle.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(2 * Long.SIZE - 1)))
                .divide(turn, 0, RoundingMode.HALF_EVEN)
                .toBigInteger();
        this.logRadius = logRadius;
        high = half.shiftRight(Long.SIZE).longValue();
        low = half.longValue();
    }

    /** For z = exp(2 pi i turns / divisor). */
    public static Spiral ofTurns(double turns, long divisor) {
        return new Spiral(0, new BigDecimal(turns), BigDecimal.valueOf(divisor));
    }

    /** For this number, which is finite and not 0. One that is within rounding of the unit circle is taken to be on it. */
    public static Spiral of(double re, double im) {
        BigDecimal x = new BigDecimal(re);
        BigDecimal y = new BigDecimal(im);
        BigDecimal rough = new BigDecimal(StrictMath.atan2(im, re));
        BigDecimal[] cosAndSin = {BigDecimal.ZERO, BigDecimal.ZERO};
        BigDecimal term = BigDecimal.ONE;
        for (int k = 0; k < TAYLOR_TERMS; k++) {
            cosAndSin[k % 2] = cosAndSin[k % 2].add(k % 4 < 2 ? term : term.negate(), DIGITS);
            term = term.multiply(rough).divide(BigDecimal.valueOf(k + 1L), DIGITS);
        }
        // What is left of the angle is so small that it equals its tangent.
        BigDecimal rest = y.multiply(cosAndSin[0])
                .subtract(x.multiply(cosAndSin[1]))
                .divide(x.multiply(cosAndSin[0]).add(y.multiply(cosAndSin[1])), DIGITS);
        double excess =
                x.multiply(x).add(y.multiply(y)).subtract(BigDecimal.ONE).doubleValue();
        double larger = Math.max(Math.abs(re), Math.abs(im));
        double logRadius = Math.abs(excess) < 0.5
                ? StrictMath.log1p(excess) / 2
                : StrictMath.log(larger) + StrictMath.log(StrictMath.hypot(re / larger, im / larger));
        return new Spiral(Math.abs(excess) <= ROUNDING ? 0 : logRadius, rough.add(rest), TURN);
    }

    public double logRadius() {
        return logRadius;
    }

    /** Stores z^(halves / 2) in two cells. */
    public void put(Object table, int cell, long halves) {
        put(table, cell, halves, this, 0);
    }

    /** Stores z^(halves / 2) times such a power of another number. */
    public void put(Object table, int cell, long halves, Spiral other, long otherHalves) {
        long turns = turns(halves) + other.turns(otherHalves);
        long quarters = (turns + (1L << (Long.SIZE - 3))) >>> (Long.SIZE - 2);
        double angle = (double) (turns - (quarters << (Long.SIZE - 2))) * (Math.PI * 0x1p-63);
        double exponent = (logRadius * (double) halves + other.logRadius * (double) otherHalves) / 2;
        double radius = (exponent == 0 ? 1 : Math.exp(exponent)) * (quarters < 2 ? 1 : -1);
        double cos = radius * Math.cos(angle);
        double sin = radius * Math.sin(angle);
        Cells.setComplex(table, cell, quarters % 2 == 0 ? cos : -sin, quarters % 2 == 0 ? sin : cos);
    }

    /** In units of 2^-64. */
    private long turns(long halves) {
        return high * halves + Math.multiplyHigh(low, halves) + (low < 0 ? halves : 0);
    }
}
