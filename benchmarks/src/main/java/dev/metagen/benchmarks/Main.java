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
            "Commands: table [ROWS], programs, shapes, threads, others, files, natives, inverses, convolution, audio, libraries, sizes WORK N,N,...,"
                    + " loops [WORK,...], reported, columns, unroll, warm-up, flags, growth, tune BITS";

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
            case "programs" -> WholePrograms.print();
            case "shapes" -> Shapes.print();
            case "threads" -> Shapes.printThreads();
            case "others" -> Others.print();
            case "files" -> Others.printFiles();
            case "natives" -> natives();
            case "inverses" -> ratios.printInverses();
            case "convolution" -> Comparisons.convolution();
            case "audio" -> AudioJobs.print();
            case "libraries" -> libraries(ratios);
            case "sizes" ->
                ratios.printSizes(
                        Work.valueOf(arguments[1].toUpperCase(Locale.ROOT)),
                        Stream.of(arguments[2].split(",")).map(Integer::valueOf).toList());
            case "loops" ->
                Forms.printLoops(
                        Stream.of((arguments.length > 1 ? arguments[1] : "fft,float_fft,real_fft,hartley,dct,walsh")
                                        .toUpperCase(Locale.ROOT)
                                        .split(","))
                                .map(Work::valueOf)
                                .toList());
            case "reported" -> Forms.printReported();
            case "columns" -> Comparisons.columns();
            case "unroll" -> Comparisons.unroll();
            case "warm-up" -> warmUp();
            case "flags" -> Comparisons.flags();
            case "growth" -> Growth.print();
            case "tune" -> Tuning.print(Integer.parseInt(arguments[1]));
            default -> {
                System.err.println(USAGE);
                System.exit(2);
            }
        }
    }

    private static void natives() {
        if (NativePeer.given().isEmpty()) {
            System.err.println(
                    "Set FFTW, MKL or both to the folder of that library. docs/benchmarks.md says how to get them.");
            System.exit(2);
        }
        NativePeers.print();
    }

    private static void libraries(Ratios ratios) throws IOException {
        Path chart = Path.of("target", "speed.svg").toAbsolutePath();
        Files.writeString(chart, SpeedChart.of(ratios.printLibraries()));
        System.out.println("\nThe chart is in " + chart);
    }

    private static void warmUp() throws IOException {
        Jmh.heading("Back end", "First result, ms", "Full speed, ms", "warmUp(), ms");
        for (List<String> flags : List.of(Jmh.SCALAR, Jmh.VECTOR)) {
            List<Double> cold = ColdStart.measure(flags);
            Jmh.row(
                    flags.isEmpty() ? "scalar" : "vector",
                    cold.get(0),
                    cold.get(1),
                    ColdStart.measure(flags, "warmUp").get(0));
        }
    }
}
