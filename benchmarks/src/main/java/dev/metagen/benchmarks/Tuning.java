package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.kernels.FftLeafKernels;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the planner's cost model: the tables of {@code PassTimes}, and the factors for passes in {@code Costs}. */
final class Tuning {
    /** The tables are scaled to this mean for scalar combines, so that the planner's other costs fit every machine. */
    private static final double MEAN_SCALAR_COMBINE = 1920;

    private static final int CELLS_IN_COMPLEX = 2;

    private Tuning() {}

    /** @param bits 256 or 512: the widest vector of this machine */
    static void print(int bits) {
        List<List<Pass>> tables =
                List.of(table("leaf", 0), table("combine", 0), table("leaf", bits), table("combine", bits));
        List<Factor> factors = List.of(
                new Factor(
                        "FIXED_COUNT", new Pass("combine", 8, bits, 16, true), new Pass("combine", 8, bits, 16, false)),
                new Factor("SPREAD", new Pass("spread", 8, bits), new Pass("combine", 8, bits)),
                new Factor(
                        "OVERFULL_SET",
                        new Pass("combine", 16, bits, 256, false),
                        new Pass("combine", 16, bits, 264, false)),
                new Factor(
                        "FULL_SET",
                        new Pass("combine", 8, bits, 256, false),
                        new Pass("combine", 8, bits, 264, false)));
        List<Pass> passes = Stream.concat(
                        tables.stream().flatMap(List::stream),
                        factors.stream().flatMap(factor -> Stream.of(factor.with, factor.without)))
                .distinct()
                .toList();
        Map<Pass, Double> measured = Jmh.fastest(passes, Pass::nanosForPoint);
        ToDoubleFunction<Pass> time = pass -> requireNonNull(measured.get(pass));
        double scale = MEAN_SCALAR_COMBINE
                / tables.get(1).stream()
                        .mapToDouble(time)
                        .filter(nanos -> nanos > 0)
                        .average()
                        .orElseThrow();
        for (List<Pass> table : tables) {
            Pass first = table.get(0);
            System.out.println((first.widest == 0 ? "SCALAR " : "VECTOR_" + bits + " ") + first.kind + ": "
                    + table.stream()
                            .map(pass -> Long.toString(Math.round(time.applyAsDouble(pass) * scale / 10) * 10))
                            .collect(joining(", ", "{", "}")));
        }
        for (Factor factor : factors) {
            System.out.printf(
                    Locale.ROOT,
                    "%s = %.2f%n",
                    factor.name,
                    time.applyAsDouble(factor.with) / time.applyAsDouble(factor.without));
        }
    }

    private static List<Pass> table(String kind, int bits) {
        return IntStream.rangeClosed(2, FftLeafKernels.MAX_RADIX)
                .mapToObj(radix -> new Pass(kind, radix, bits))
                .toList();
    }

    private record Factor(String name, Pass with, Pass without) {}

    /** @param widest 0 for scalar code */
    private record Pass(String kind, int radix, int widest, int columns, boolean fixed) {
        Pass(String kind, int radix, int widest) {
            this(kind, radix, widest, PassBenchmark.COLUMNS, false);
        }

        /** A leaf's vector must fit its radix. A narrower one counts as if it were of full width, and none as 0. */
        double nanosForPoint() {
            boolean vectorLeaf = widest > 0 && kind.equals("leaf");
            if ((vectorLeaf && radix % 2 != 0) || !FftLeafKernels.supports(double[].class, 0, radix, 0)) {
                return 0;
            }
            int bits = vectorLeaf
                    ? Math.min(widest, Integer.lowestOneBit(radix) * CELLS_IN_COMPLEX * Double.SIZE)
                    : widest;
            double nanos = Jmh.nanos(
                    PassBenchmark.class,
                    kind,
                    bits == 0 ? Jmh.SCALAR : Jmh.VECTOR,
                    "radix",
                    radix,
                    "bits",
                    bits,
                    "columns",
                    columns,
                    "fixed",
                    fixed);
            return nanos * (vectorLeaf ? (double) bits / widest : 1) / (radix * columns);
        }
    }
}
