package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.kernels.FftLeafKernels;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Prints the scalar columns of the runtime's table of costs, and those for one vector width. */
final class Tuning {
    /** A table is scaled to this mean for its scalar combines, so that the planner's other costs fit every machine. */
    private static final double MEAN_SCALAR_COMBINE = 1920;

    private static final int CELLS_IN_COMPLEX = 2;

    private Tuning() {}

    /** @param bits 256 or 512: the widest vector of this machine */
    static void print(int bits) {
        List<List<Pass>> rows = IntStream.rangeClosed(2, 16)
                .filter(radix -> FftLeafKernels.supports(0, radix))
                .mapToObj(radix -> passes(radix, bits))
                .toList();
        Map<Pass, Double> costs =
                Jmh.fastest(rows.stream().flatMap(List::stream).toList(), Pass::cost);
        double scale = MEAN_SCALAR_COMBINE
                / rows.stream()
                        .mapToDouble(row -> requireNonNull(costs.get(row.get(1))))
                        .average()
                        .orElseThrow();
        for (List<Pass> row : rows) {
            System.out.println(row.stream()
                    .map(pass -> Long.toString(Math.round(requireNonNull(costs.get(pass)) * scale / 10) * 10))
                    .collect(joining(", ", "{" + row.get(0).radix + ", ", "},")));
        }
    }

    private static List<Pass> passes(int radix, int bits) {
        // A leaf's vector must fit its radix. A narrower one is entered as if it were of full width.
        int leafBits = Math.min(bits, Integer.lowestOneBit(radix) * CELLS_IN_COMPLEX * Double.SIZE);
        return List.of(
                new Pass("leaf", radix, 0, 1),
                new Pass("combine", radix, 0, 1),
                new Pass("leaf", radix, leafBits, radix % 2 == 0 ? (double) leafBits / bits : 0),
                new Pass("combine", radix, bits, 1));
    }

    /**
     * @param bits 0 for scalar code
     * @param weight the factor on its time, or 0 if there is no such pass
     */
    private record Pass(String kind, int radix, int bits, double weight) {
        double cost() {
            if (weight == 0) {
                return 0;
            }
            List<String> flags = bits == 0 ? Jmh.SCALAR : Jmh.VECTOR;
            return weight * Jmh.nanos(PassBenchmark.class, kind, flags, "radix", radix, "bits", bits) / radix;
        }
    }
}
