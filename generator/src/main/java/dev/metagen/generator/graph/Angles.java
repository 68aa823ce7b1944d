package dev.metagen.generator.graph;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Sines and cosines of fractions of pi. Each is reduced exactly to an angle of at most pi/4. */
final class Angles {
    private static final int CACHE_LIMIT = 50_000;
    private static final Map<Ratio, Constant> COSINES = new ConcurrentHashMap<>();

    private Angles() {}

    static Constant cos(Ratio angle) {
        return cosine(angle.top(), angle.bottom(), "cos(" + angle + ")");
    }

    static Constant sin(Ratio angle) {
        return cosine(
                angle.bottom().subtract(angle.top().shiftLeft(1)),
                angle.bottom().shiftLeft(1),
                "sin(" + angle + ")");
    }

    private static Constant cosine(BigInteger top, BigInteger bottom, String written) {
        BigInteger turn = bottom.shiftLeft(1);
        BigInteger folded = top.mod(turn).min(top.negate().mod(turn));
        boolean negative = folded.shiftLeft(1).compareTo(bottom) > 0;
        if (COSINES.size() > CACHE_LIMIT) {
            COSINES.clear();
        }
        Constant magnitude = COSINES.computeIfAbsent(
                new Ratio(negative ? bottom.subtract(folded) : folded, bottom, 1).reduced(), Angles::inFirstQuadrant);
        Constant.Label label = magnitude.label();
        if (label != null && !magnitude.isZero() && !magnitude.isUnit()) {
            String equation = written + " = " + (negative ? "-" : "") + label.formula();
            magnitude = magnitude.labelled(new Constant.Label(label.name(), label.formula(), equation));
        }
        return negative ? magnitude.negated() : magnitude;
    }

    private static Constant inFirstQuadrant(Ratio angle) {
        // The only rational values (Niven's theorem).
        if (angle.bottom().compareTo(BigInteger.valueOf(3)) <= 0) {
            return switch (angle.bottom().intValue()) {
                case 1 -> Constant.ONE;
                case 2 -> Constant.ZERO;
                default -> Constant.of(new BigDecimal("0.5"));
            };
        }
        if (angle.top().shiftLeft(2).compareTo(angle.bottom()) <= 0) {
            return named("COS_", "cos(", angle, BigDecimalMath.cos(radians(angle), Constant.WORKING));
        }
        Ratio rest = new Ratio(
                        angle.bottom().subtract(angle.top().shiftLeft(1)),
                        angle.bottom().shiftLeft(1),
                        1)
                .reduced();
        return named("SIN_", "sin(", rest, BigDecimalMath.sin(radians(rest), Constant.WORKING));
    }

    private static BigDecimal radians(Ratio angle) {
        return BigDecimalMath.pi(Constant.WORKING)
                .multiply(new BigDecimal(angle.top()))
                .divide(new BigDecimal(angle.bottom()), Constant.WORKING);
    }

    private static Constant named(String prefix, String function, Ratio angle, BigDecimal value) {
        return new Constant(value, null, new Constant.Label(prefix + angle.identifier(), function + angle + ")", ""));
    }
}
