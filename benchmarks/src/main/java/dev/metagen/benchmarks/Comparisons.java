package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The tables that set two ways of doing one job side by side. */
final class Comparisons {
    private record Case(Class<?> benchmark, String method, List<String> flags, String parameter, Object value) {
        double nanos() {
            int calls = benchmark == TransformBenchmark.class ? Signal.calls(TransformBenchmark.USUAL_LENGTH) : 1;
            return Jmh.nanos(benchmark, method, flags, parameter, value) / calls;
        }
    }

    private record Row(String name, Case before, Case after) {}

    private Comparisons() {}

    static void columns() {
        List<Row> rows = new ArrayList<>();
        for (String kernel : List.of("dct", "fft", "floatDct", "floatFft")) {
            for (int signals : new int[] {112, 1024}) {
                Case loop = new Case(ColumnsBenchmark.class, kernel + "Loop", Jmh.VECTOR, "signals", signals);
                Case columns = new Case(ColumnsBenchmark.class, kernel + "Columns", Jmh.VECTOR, "signals", signals);
                rows.add(new Row(kernel + ", " + signals, loop, columns));
            }
        }
        print(rows, "Kernel, signals", "Loop, ns", "Columns, ns", "Ratio");
    }

    static void unroll() {
        print(
                Stream.of(
                                "commonsFft",
                                "commonsDct",
                                "jtransformsDct",
                                "jcodecIdct",
                                "jcodecIdct10",
                                "jcodecLuma",
                                "jorbisMdct")
                        .map(method -> new Row(
                                method,
                                new Case(UnrollBenchmark.class, method, Jmh.SCALAR, "unrolled", false),
                                new Case(UnrollBenchmark.class, method, Jmh.SCALAR, "unrolled", true)))
                        .toList(),
                "Method",
                "Original, ns",
                "Unrolled, ns",
                "Ratio");
    }

    static void convolution() {
        Map<Integer, List<Case>> rows = new TreeMap<>();
        for (int taps : new int[] {2, 8, 12, 15, 24, 48, 101, 1000, 10_000}) {
            List<Case> cases = new ArrayList<>();
            for (String method : List.of("metagen", "overlapAdd")) {
                Stream.of(Jmh.SCALAR, Jmh.VECTOR)
                        .forEach(flags -> cases.add(new Case(ConvolutionBenchmark.class, method, flags, "taps", taps)));
            }
            if (taps <= ConvolutionBenchmark.MAX_TAPS_OF_LOOP) {
                cases.add(new Case(ConvolutionBenchmark.class, "loop", Jmh.SCALAR, "taps", taps));
            }
            rows.put(taps, cases);
        }
        Map<Case, Double> times =
                Jmh.fastest(rows.values().stream().flatMap(List::stream).toList(), Case::nanos);
        Jmh.heading("Taps", "Scalar", "Vector", "Overlap-add, scalar", "Overlap-add, vector", "Double loop");
        rows.forEach((taps, cases) -> {
            List<Object> cells = new ArrayList<>(List.of(taps));
            cases.forEach(run -> cells.add(requireNonNull(times.get(run)) / 1e6));
            if (taps > ConvolutionBenchmark.MAX_TAPS_OF_LOOP) {
                cells.add("");
            }
            Jmh.row(cells.toArray());
        });
    }

    static void flags() {
        print(
                Stream.of(
                                "-XX:TieredStopAtLevel=1",
                                "-Xint",
                                "-XX:-UseFMA",
                                "-XX:UseAVX=2",
                                "-XX:UseAVX=0",
                                "-XX:MaxVectorSize=8")
                        .map(flag -> new Row("`" + flag + "`", fft(flag), fft(flag, Jmh.VECTOR.get(0))))
                        .toList(),
                "Flag",
                "Without the vector module, ns",
                "With it, ns",
                "Ratio");
    }

    private static Case fft(String... flags) {
        return new Case(TransformBenchmark.class, "transforms", List.of(flags), "library", "METAGEN");
    }

    private static void print(List<Row> rows, String... columns) {
        Map<Case, Double> times = Jmh.fastest(
                rows.stream().flatMap(row -> Stream.of(row.before, row.after)).toList(), Case::nanos);
        Jmh.heading(columns);
        for (Row row : rows) {
            double before = requireNonNull(times.get(row.before));
            double after = requireNonNull(times.get(row.after));
            Jmh.row(row.name, before, after, before / after);
        }
    }
}
