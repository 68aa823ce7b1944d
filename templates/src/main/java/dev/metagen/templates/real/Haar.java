package dev.metagen.templates.real;

/** The Haar wavelet transforms, in place. */
public final class Haar {
    private Haar() {}

    /** Leaves the detail of the block of width w at j in cell j + w / 2. */
    public static void inPlace(double[] x) {
        for (int half = 1; half < x.length; half *= 2) {
            for (int j = 0; j < x.length; j += 2 * half) {
                double first = x[j];
                x[j] = (first + x[j + half]) * Math.sqrt(0.5);
                x[j + half] = (first - x[j + half]) * Math.sqrt(0.5);
            }
        }
    }

    /** Leaves the last sum, and then the details from coarse to fine. */
    public static void standard(double[] x) {
        inPlace(x);
        double[] scattered = x.clone();
        for (int blocks = 1; blocks < x.length; blocks *= 2) {
            int width = x.length / blocks;
            for (int block = 0; block < blocks; block++) {
                x[blocks + block] = scattered[block * width + width / 2];
            }
        }
    }

    public static void integer(long[] x) {
        for (int half = x.length / 2; half >= 1; half /= 2) {
            long[] pairs = x.clone();
            for (int j = 0; j < half; j++) {
                x[half + j] = pairs[2 * j] - pairs[2 * j + 1];
                x[j] = pairs[2 * j + 1] + (x[half + j] >> 1);
            }
        }
    }

    public static void integerInverse(long[] x) {
        for (int half = 1; half < x.length; half *= 2) {
            long[] level = x.clone();
            for (int j = 0; j < half; j++) {
                x[2 * j + 1] = level[j] - (level[half + j] >> 1);
                x[2 * j] = level[half + j] + x[2 * j + 1];
            }
        }
    }
}
