package dev.metagen.verifier.definition;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.metagen.verifier.math.Wide;
import java.math.BigDecimal;
import java.math.MathContext;

/** The points radius * exp(2 pi i k / n). */
public final class Circle {
    public static final MathContext DIGITS = new MathContext(50);

    private final Wide[] cos;
    private final Wide[] sin;

    public Circle(int n, BigDecimal radius) {
        cos = new Wide[n];
        sin = new Wide[n];
        BigDecimal step =
                BigDecimalMath.pi(DIGITS).multiply(BigDecimal.valueOf(2)).divide(BigDecimal.valueOf(n), DIGITS);
        BigDecimal stepCos = BigDecimalMath.cos(step, DIGITS);
        BigDecimal stepSin = BigDecimalMath.sin(step, DIGITS);
        BigDecimal x = radius;
        BigDecimal y = BigDecimal.ZERO;
        // Repeated rotation loses log10(n) of 50 digits, and only 32 are kept.
        for (int k = 0; k < n; k++) {
            cos[k] = Wide.of(x);
            sin[k] = Wide.of(y);
            BigDecimal nextX = x.multiply(stepCos).subtract(y.multiply(stepSin), DIGITS);
            y = x.multiply(stepSin).add(y.multiply(stepCos), DIGITS);
            x = nextX;
        }
    }

    public Wide cos(int k) {
        return cos[Math.floorMod(k, cos.length)];
    }

    public Wide sin(int k) {
        return sin[Math.floorMod(k, sin.length)];
    }
}
