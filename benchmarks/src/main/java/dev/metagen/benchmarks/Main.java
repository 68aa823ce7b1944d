package dev.metagen.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The commands of benchmarks/run. Each prints Markdown. */
public final class Main {
    private static final String USAGE =
            "Commands: table [ROWS], libraries, sizes WORK N,N,..., columns, unroll, warm-up, flags, growth, tune BITS";

    private Main() {}

    /** Runs one command. */
    public static void main(String[] arguments) throws IOException {
        System.out.println("JDK " + Runtime.version());
        Ratios ratios = new Ratios();
        switch (arguments.length == 0 ? "table" : arguments[0]) {
            case "table" -> {
                ratios.printGroups(arguments.length > 1 ? arguments[1] : "");
                if (arguments.length < 2) {
                    libraries(ratios);
                }
            }
            case "libraries" -> libraries(ratios);
            case "sizes" ->
                ratios.printSizes(
                        Work.valueOf(arguments[1].toUpperCase(Locale.ROOT)),
                        Stream.of(arguments[2].split(",")).map(Integer::valueOf).toList());
            case "columns" -> columns();
            case "unroll" -> unroll();
            case "warm-up" -> warmUp();
            case "flags" -> flags();
            case "growth" -> Growth.print();
            case "tune" -> Tuning.print(Integer.parseInt(arguments[1]));
            default -> {
                System.err.println(USAGE);
                System.exit(2);
            }
        }
    }

    private static void libraries(Ratios ratios) throws IOException {
        Path chart = Path.of("target", "speed.svg").toAbsolutePath();
        Files.writeString(chart, SpeedChart.of(ratios.printLibraries()));
        System.out.println("\nThe chart is in " + chart);
    }

    private static void columns() {
        Jmh.heading("Kernel", "Signals", "Loop, ns", "Columns, ns", "Ratio");
        for (String kernel : List.of("dct", "fft", "floatDct", "floatFft")) {
            for (int signals : new int[] {112, 1024}) {
                double loop = Jmh.nanos(ColumnsBenchmark.class, kernel + "Loop", Jmh.VECTOR, "signals", signals);
                double columns = Jmh.nanos(ColumnsBenchmark.class, kernel + "Columns", Jmh.VECTOR, "signals", signals);
                Jmh.row(kernel, signals, loop, columns, loop / columns);
            }
        }
    }

    private static void unroll() {
        Jmh.heading("Method", "Original, ns", "Unrolled, ns", "Ratio");
        for (String method : List.of("commonsFft", "commonsDct", "jtransformsDct", "jcodecIdct", "jorbisMdct")) {
            double original = Jmh.nanos(UnrollBenchmark.class, method, Jmh.SCALAR, "unrolled", false);
            double unrolled = Jmh.nanos(UnrollBenchmark.class, method, Jmh.SCALAR, "unrolled", true);
            Jmh.row(method, original, unrolled, original / unrolled);
        }
    }

    private static void warmUp() throws IOException {
        Jmh.heading("Back end", "First result, ms", "Full speed, ms", "warmUp(), ms");
        for (List<String> flags : List.of(Jmh.SCALAR, Jmh.VECTOR)) {
            List<Long> cold = ColdStart.measure(flags);
            Jmh.row(
                    flags.isEmpty() ? "scalar" : "vector",
                    cold.get(0),
                    cold.get(1),
                    ColdStart.measure(flags, "warmUp").get(0));
        }
    }

    private static void flags() {
        Jmh.heading("Flag", "Without the vector module, ns", "With it, ns");
        for (String flag : List.of(
                "-XX:TieredStopAtLevel=1",
                "-Xint",
                "-XX:-UseFMA",
                "-XX:UseAVX=2",
                "-XX:UseAVX=0",
                "-XX:MaxVectorSize=8")) {
            Jmh.row(Stream.<Object>concat(
                            Stream.of("`" + flag + "`"),
                            Stream.of(List.of(flag), List.of(flag, Jmh.VECTOR.get(0)))
                                    .map(flags -> Jmh.nanos(
                                            TransformBenchmark.class, "forward", flags, "library", "METAGEN")))
                    .toArray());
        }
    }
}
