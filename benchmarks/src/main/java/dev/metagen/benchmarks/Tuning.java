package dev.metagen.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.metagen.kernels.FftLeafKernels;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints the scalar columns of the runtime's table of costs, and those for one vector width. */
final class Tuning {
    /** A table is scaled to this mean for its scalar combines, so that the planner's other costs fit every machine. */
    private static final double MEAN_SCALAR_COMBINE = 1920;

    private static final int CELLS_IN_COMPLEX = 2;

    private Tuning() {}

    /** @param bits 256 or 512: the widest vector of this machine */
    static void print(int bits) {
        int[] radices = IntStream.rangeClosed(2, 16)
                .filter(radix -> FftLeafKernels.supports(0, radix))
                .toArray();
        double[][] best =
                IntStream.of(radices).mapToObj(radix -> row(radix, bits)).toArray(double[][]::new);
        for (int round = 1; round < Jmh.ROUNDS; round++) {
            for (int i = 0; i < radices.length; i++) {
                double[] again = row(radices[i], bits);
                double[] row = best[i];
                Arrays.setAll(row, column -> Math.min(row[column], again[column]));
            }
        }
        double scale = MEAN_SCALAR_COMBINE
                / Stream.of(best).mapToDouble(row -> row[1]).average().orElseThrow();
        for (int i = 0; i < radices.length; i++) {
            System.out.println(Arrays.stream(best[i])
                    .mapToObj(cost -> Long.toString(Math.round(cost * scale / 10) * 10))
                    .collect(joining(", ", "{" + radices[i] + ", ", "},")));
        }
    }

    private static double[] row(int radix, int bits) {
        // A leaf's vector must fit its radix. A narrower one is entered as if it were of full width.
        int leafBits = Math.min(bits, Integer.lowestOneBit(radix) * CELLS_IN_COMPLEX * Double.SIZE);
        return new double[] {
            perRow("leaf", radix, 0),
            perRow("combine", radix, 0),
            radix % 2 == 0 ? perRow("leaf", radix, leafBits) * leafBits / bits : 0,
            perRow("combine", radix, bits)
        };
    }

    private static double perRow(String pass, int radix, int bits) {
        return Jmh.nanos(PassBenchmark.class, pass, bits == 0 ? Jmh.SCALAR : Jmh.VECTOR, "radix", radix, "bits", bits)
                / radix;
    }
}
