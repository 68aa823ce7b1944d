package dev.metagen.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.metagen.kernels.FftLeafKernels;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
        Map<Pass, Double> times = Jmh.fastest(
                IntStream.of(radices)
                        .boxed()
                        .flatMap(radix -> passes(radix, bits).stream())
                        .filter(Pass::exists)
                        .toList(),
                Pass::perRow);
        double[][] best = IntStream.of(radices)
                .mapToObj(radix -> passes(radix, bits).stream()
                        // A narrower vector is entered as if it were of full width.
                        .mapToDouble(pass ->
                                times.getOrDefault(pass, 0.0) * (pass.bits == 0 ? 1 : (double) pass.bits / bits))
                        .toArray())
                .toArray(double[][]::new);
        double scale = MEAN_SCALAR_COMBINE
                / Stream.of(best).mapToDouble(row -> row[1]).average().orElseThrow();
        for (int i = 0; i < radices.length; i++) {
            System.out.println(Arrays.stream(best[i])
                    .mapToObj(cost -> Long.toString(Math.round(cost * scale / 10) * 10))
                    .collect(joining(", ", "{" + radices[i] + ", ", "},")));
        }
    }

    private static List<Pass> passes(int radix, int bits) {
        // A leaf's vector must fit its radix.
        int leafBits = Math.min(bits, Integer.lowestOneBit(radix) * CELLS_IN_COMPLEX * Double.SIZE);
        return List.of(
                new Pass("leaf", radix, 0),
                new Pass("combine", radix, 0),
                new Pass("leaf", radix, leafBits),
                new Pass("combine", radix, bits));
    }

    /** @param bits 0 for scalar code */
    private record Pass(String kind, int radix, int bits) {
        boolean exists() {
            return bits == 0 || radix % 2 == 0 || kind.equals("combine");
        }

        double perRow() {
            return Jmh.nanos(
                            PassBenchmark.class,
                            kind,
                            bits == 0 ? Jmh.SCALAR : Jmh.VECTOR,
                            "radix",
                            radix,
                            "bits",
                            bits)
                    / radix;
        }
    }
}
