package dev.metagen;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** The defining sums of one length, in twice the precision of double. */
final class Definition {
    private static final MathContext DIGITS = new MathContext(45);
    private static final int MAX_SAMPLED_CELLS = 512;

    private final int n;
    /** The two parts of cos(2 pi t / 4n). */
    private final double[] high;

    private final double[] low;

    Definition(int n) {
        this.n = n;
        high = new double[4 * n];
        low = new double[4 * n];
        BigDecimal step =
                BigDecimalMath.cos(BigDecimalMath.pi(DIGITS).divide(BigDecimal.valueOf(2L * n), DIGITS), DIGITS);
        BigDecimal previous = step;
        BigDecimal cos = BigDecimal.ONE;
        for (int t = 0; t <= 2 * n; t++) {
            int mirror = (4 * n - t) % (4 * n);
            high[t] = cos.doubleValue();
            low[t] = cos.subtract(new BigDecimal(high[t])).doubleValue();
            high[mirror] = high[t];
            low[mirror] = low[t];
            BigDecimal next = step.add(step).multiply(cos).subtract(previous, DIGITS);
            previous = cos;
            cos = next;
        }
    }

    /** The relative RMS error of a forward transform on uniform random signals. Long spectra are sampled. */
    double error(Family family, Class<?> type, int signals) {
        double error = 0;
        double energy = 0;
        Random random = new Random(n);
        for (int signal = 0; signal < signals; signal++) {
            double[] x = random.doubles(family.isComplex() ? 2L * n : n, -1, 1)
                    .map(cell -> type == float.class ? (float) cell : cell)
                    .toArray();
            double[] y = family.run("forward", n, Norm.BACKWARD, type, x);
            for (int i = 0; i < Math.min(y.length, MAX_SAMPLED_CELLS); i++) {
                int cell = y.length > MAX_SAMPLED_CELLS ? random.nextInt(y.length) : i;
                double[] sum = sum(family, x, cell);
                error += Math.pow(y[cell] - sum[0] - sum[1], 2);
                energy += sum[0] * sum[0];
            }
        }
        return Math.sqrt(error / energy);
    }

    /** An angle of n is a quarter turn. */
    private double[] sum(Family family, double[] x, long cell) {
        double[] sum = new double[2];
        long quarter = cell % 2 * n;
        switch (family) {
            case FFT, SPLIT_FFT -> {
                addSeries(sum, j -> x[2 * j], quarter, 4 * (cell / 2));
                addSeries(sum, j -> x[2 * j + 1], quarter - n, 4 * (cell / 2));
            }
            case REAL_FFT -> addSeries(sum, j -> x[j], quarter, 4 * (cell / 2));
            case HARTLEY -> {
                addSeries(sum, j -> x[j], 0, 4 * cell);
                addSeries(sum, j -> x[j], -n, 4 * cell);
            }
            case DCT -> addSeries(sum, j -> 2 * x[j], cell, 2 * cell);
            case DST -> addSeries(sum, j -> 2 * x[j], cell + 1 - n, 2 * (cell + 1));
        }
        return sum;
    }

    /** Adds each factor j times the cosine of first + j * step. */
    private void addSeries(double[] sum, IntToDoubleFunction factors, long first, long step) {
        int t = Math.floorMod(first, high.length);
        int turn = Math.floorMod(step, high.length);
        for (int j = 0; j < n; j++) {
            add(sum, factors.applyAsDouble(j), t);
            t += t + turn < high.length ? turn : turn - high.length;
        }
    }

    private void add(double[] sum, double factor, int t) {
        double product = factor * high[t];
        double next = sum[0] + product;
        double taken = next - sum[0];
        sum[1] += (sum[0] - (next - taken))
                + (product - taken)
                + productError(factor, high[t], product)
                + factor * low[t];
        sum[0] = next;
    }

    /** Without Math.fma, which takes microseconds in the JVMs that have it switched off. */
    private static double productError(double a, double b, double product) {
        double aHigh = (float) a;
        double bHigh = (float) b;
        return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
    }
}
