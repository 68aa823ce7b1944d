package dev.metagen.spec.math;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The points radius * exp(2 pi i k / n). */
public final class Circle {
    public static final MathContext DIGITS = new MathContext(50);

    /** A class of the library that computes the points, so that a second JVM can be given its jar. */
    public static final Class<?> LIBRARY = BigDecimalMath.class;

    /** For a larger n, only some points are stored, and the others are rotated from the nearest one. */
    private static final int MAX_KEPT = 40_000;

    private static final int TURNS = 2048;

    private final int n;
    private final int spacing;
    private final ComplexDoubleDouble[] kept;
    private final ComplexDoubleDouble[] turns;

    public Circle(int n, BigDecimal radius) {
        this.n = n;
        spacing = n <= MAX_KEPT ? 1 : TURNS;
        kept = points(spacing, (n - 1) / spacing + 1, radius);
        turns = points(1, spacing, BigDecimal.ONE);
    }

    public ComplexDoubleDouble at(long k) {
        int index = Math.floorMod(k, n);
        return spacing == 1 ? kept[index] : kept[index / TURNS].times(turns[index % TURNS]);
    }

    public DoubleDouble cos(long k) {
        return at(k).re();
    }

    public DoubleDouble sin(long k) {
        return at(k).im();
    }

    private ComplexDoubleDouble[] points(int apart, int count, BigDecimal radius) {
        ComplexDoubleDouble[] points = {new ComplexDoubleDouble(DoubleDouble.of(radius), DoubleDouble.ZERO)};
        if (count == 1) {
            return points;
        }
        points = Arrays.copyOf(points, count);
        BigDecimal step = BigDecimalMath.pi(DIGITS)
                .multiply(BigDecimal.valueOf(2L * apart))
                .divide(BigDecimal.valueOf(n), DIGITS);
        BigDecimal stepCos = BigDecimalMath.cos(step, DIGITS);
        BigDecimal stepSin = BigDecimalMath.sin(step, DIGITS);
        BigDecimal x = radius;
        BigDecimal y = BigDecimal.ZERO;
        // Repeated rotation loses log10(count) of 50 digits, and only 32 are kept.
        for (int k = 1; k < count; k++) {
            BigDecimal nextX = x.multiply(stepCos).subtract(y.multiply(stepSin), DIGITS);
            y = x.multiply(stepSin).add(y.multiply(stepCos), DIGITS);
            x = nextX;
            points[k] = new ComplexDoubleDouble(DoubleDouble.of(x), DoubleDouble.of(y));
        }
        return points;
    }
}
