package dev.metagen;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;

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
        for (int j = 0; j < n; j++) {
            long fourier = 4 * (cell / 2) * j + cell % 2 * n;
            switch (family) {
                case FFT, SPLIT_FFT -> {
                    add(sum, x[2 * j], fourier);
                    add(sum, x[2 * j + 1], fourier - n);
                }
                case REAL_FFT -> add(sum, x[j], fourier);
                case HARTLEY -> {
                    add(sum, x[j], 4 * cell * j);
                    add(sum, x[j], 4 * cell * j - n);
                }
                case DCT -> add(sum, 2 * x[j], cell * (2 * j + 1));
                case DST -> add(sum, 2 * x[j], (cell + 1) * (2 * j + 1) - n);
            }
        }
        return sum;
    }

    private void add(double[] sum, double factor, long angle) {
        int t = Math.floorMod(angle, high.length);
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
