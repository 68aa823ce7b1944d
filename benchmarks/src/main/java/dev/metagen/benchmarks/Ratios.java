package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.metagen.benchmarks.TransformBenchmark.Library;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The peers' times over ours. */
final class Ratios {
    private record Group(String name, Work work, List<Integer> sizes) {}

    private record Case(Work work, int n, Library library, List<String> flags) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Fft, double, 8 to 64", Work.FFT, powers(8, 64)),
            new Group("Fft, double, 16 to 64", Work.FFT, powers(16, 64)),
            new Group("Fft, double, 64 to 4,096", Work.FFT, powers(64, 4096)),
            new Group("Fft, double, 128 to 4,096", Work.FFT, powers(128, 4096)),
            new Group("Fft, double, 8,192 to 2^20", Work.FFT, powers(8192, 1 << 20)),
            new Group("Fft, float, 128 to 4,096", Work.FLOAT_FFT, powers(128, 4096)),
            new Group("Fft at 60, 480, 1,000, 1,536", Work.FFT, List.of(60, 480, 1000, 1536)),
            new Group("Fft at the primes 1,009 and 10,007", Work.FFT, List.of(1009, 10_007)),
            new Group("RealFft, 64 to 4,096", Work.REAL_FFT, powers(64, 4096)),
            new Group("Hartley, 64 to 4,096", Work.HARTLEY, powers(64, 4096)),
            new Group("Dct, 64 to 4,096", Work.DCT, powers(64, 4096)),
            new Group("Walsh, 64 to 65,536", Work.WALSH, powers(64, 65_536)));

    private final Map<Case, Double> times = new HashMap<>();

    /** @param filter a regular expression that the names of the wanted rows contain */
    void printGroups(String filter) {
        List<Group> groups = GROUPS.stream()
                .filter(group -> Pattern.compile(filter).matcher(group.name).find())
                .toList();
        measure(groups.stream().flatMap(group -> cases(group.work, group.sizes)));
        Jmh.heading("Work", "Scalar", "Vector", "Least scalar", "Least vector");
        for (Group group : groups) {
            Jmh.row(
                    group.name,
                    mean(group, Jmh.SCALAR),
                    mean(group, Jmh.VECTOR),
                    least(group, Jmh.SCALAR),
                    least(group, Jmh.VECTOR));
        }
    }

    /** Prints the times of the complex FFT in double, and returns them by library. */
    Map<String, Map<Integer, Double>> printLibraries() {
        Map<String, Case> columns = new LinkedHashMap<>();
        columns.put("Metagen vector", new Case(Work.FFT, 0, Library.METAGEN, Jmh.VECTOR));
        columns.put("Metagen scalar", new Case(Work.FFT, 0, Library.METAGEN, Jmh.SCALAR));
        columns.put("JTransforms", new Case(Work.FFT, 0, Library.PEER, Jmh.SCALAR));
        columns.put("Commons Math", new Case(Work.FFT, 0, Library.COMMONS_MATH, Jmh.SCALAR));
        if (System.getProperty(Fftw.LIBRARY) != null) {
            columns.put("FFTW", new Case(Work.FFT, 0, Library.FFTW, Jmh.SCALAR));
            columns.put("FFTW out of place", new Case(Work.FFT, 0, Library.FFTW_OUT_OF_PLACE, Jmh.SCALAR));
        }
        measure(powers(8, 16_384).stream()
                .flatMap(n ->
                        columns.values().stream().map(column -> new Case(Work.FFT, n, column.library, column.flags))));
        Jmh.heading(Stream.concat(Stream.of("n"), columns.keySet().stream()).toArray(String[]::new));
        Map<String, Map<Integer, Double>> series = new LinkedHashMap<>();
        for (int n : powers(8, 16_384)) {
            List<Object> cells = new ArrayList<>(List.of(n));
            columns.forEach((name, column) -> {
                double nanos = time(new Case(Work.FFT, n, column.library, column.flags));
                series.computeIfAbsent(name, key -> new TreeMap<>()).put(n, nanos);
                cells.add(nanos);
            });
            Jmh.row(cells.toArray());
        }
        Jmh.row(Stream.<Object>concat(
                        Stream.of("Over the first, 64 to 4,096"),
                        series.values().stream()
                                .map(column -> geometricMean(powers(64, 4096).stream()
                                        .mapToDouble(n -> requireNonNull(column.get(n))
                                                / time(new Case(Work.FFT, n, Library.METAGEN, Jmh.VECTOR))))))
                .toArray());
        return series;
    }

    /** Every size on its own, to find where we lose. */
    void printSizes(Work work, List<Integer> sizes) {
        measure(cases(work, sizes));
        Jmh.heading(work + ", n", "Peer, ns", "Scalar", "Vector");
        for (int n : sizes) {
            Jmh.row(
                    n,
                    time(new Case(work, n, Library.PEER, Jmh.SCALAR)),
                    ratio(work, n, Jmh.SCALAR),
                    ratio(work, n, Jmh.VECTOR));
        }
    }

    private double mean(Group group, List<String> flags) {
        return geometricMean(group.sizes.stream().mapToDouble(n -> ratio(group.work, n, flags)));
    }

    private String least(Group group, List<String> flags) {
        int worst = Collections.min(group.sizes, Comparator.comparingDouble(n -> ratio(group.work, n, flags)));
        return String.format(Locale.ROOT, "%.2f at %,d", ratio(group.work, worst, flags), worst);
    }

    private double ratio(Work work, int n, List<String> flags) {
        return time(new Case(work, n, Library.PEER, Jmh.SCALAR)) / time(new Case(work, n, Library.METAGEN, flags));
    }

    private double time(Case run) {
        return requireNonNull(times.get(run));
    }

    private static Stream<Case> cases(Work work, List<Integer> sizes) {
        return sizes.stream()
                .flatMap(n -> Stream.of(
                        new Case(work, n, Library.METAGEN, Jmh.SCALAR),
                        new Case(work, n, Library.PEER, Jmh.SCALAR),
                        new Case(work, n, Library.METAGEN, Jmh.VECTOR)));
    }

    private void measure(Stream<Case> wanted) {
        List<Case> cases =
                wanted.distinct().filter(run -> !times.containsKey(run)).toList();
        times.putAll(Jmh.fastest(
                cases,
                run -> Jmh.nanos(
                        TransformBenchmark.class,
                        "forward",
                        run.flags,
                        "work",
                        run.work,
                        "n",
                        run.n,
                        "library",
                        run.library)));
    }

    private static double geometricMean(DoubleStream ratios) {
        return Math.exp(ratios.map(Math::log).average().orElseThrow());
    }

    private static List<Integer> powers(int first, int last) {
        return IntStream.iterate(first, n -> n <= last, n -> 2 * n).boxed().toList();
    }
}
