package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.metagen.benchmarks.TransformBenchmark.Direction;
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
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The peers' times over ours. */
final class Ratios {
    private record Group(String name, Work work, List<Integer> sizes) {}

    private record Case(Work work, int n, Library library, List<String> flags, Direction direction) {
        Case(Work work, int n, Library library, List<String> flags) {
            this(work, n, library, flags, Direction.FORWARD);
        }

        double nanos() {
            return Jmh.nanos(
                            TransformBenchmark.class,
                            "transforms",
                            flags,
                            "work",
                            work,
                            "n",
                            n,
                            "library",
                            library,
                            "direction",
                            direction)
                    / Signal.calls(n);
        }
    }

    private static final List<Integer> LONG = powers(8192, 1 << 20);

    private static final List<Group> GROUPS = List.of(
            new Group("Fft, double, 8 to 64", Work.FFT, powers(8, 64)),
            new Group("Fft, double, 128 to 4,096", Work.FFT, powers(128, 4096)),
            new Group("Fft, double, 8,192 to 2^20", Work.FFT, LONG),
            new Group("Fft, float, 128 to 4,096", Work.FLOAT_FFT, powers(128, 4096)),
            new Group("Fft, float, 8,192 to 2^20", Work.FLOAT_FFT, LONG),
            new Group("Fft at 60, 480, 1,000, 1,536", Work.FFT, List.of(60, 480, 1000, 1536)),
            new Group("Fft at the primes 1,009 and 10,007", Work.FFT, List.of(1009, 10_007)),
            new Group("RealFft, 8 to 4,096", Work.REAL_FFT, powers(8, 4096)),
            new Group("RealFft, 8,192 to 2^20", Work.REAL_FFT, LONG),
            new Group("Hartley, 8 to 4,096", Work.HARTLEY, powers(8, 4096)),
            new Group("Hartley, 8,192 to 2^20", Work.HARTLEY, LONG),
            new Group("Dct, 8 to 4,096", Work.DCT, powers(8, 4096)),
            new Group("Dct, 8,192 to 2^20", Work.DCT, LONG),
            new Group("Walsh, 64 to 65,536", Work.WALSH, powers(64, 65_536)));

    private static final List<Group> INVERSE_GROUPS = List.of(
            new Group("Fft", Work.FFT, List.of(64, 1024, 16_384)),
            new Group("RealFft", Work.REAL_FFT, List.of(64, 1024, 16_384)),
            new Group("Dct", Work.DCT, List.of(64, 1024, 16_384)));

    private final Map<Case, Double> times = new HashMap<>();

    /** @param filter a regular expression that the names of the wanted rows contain */
    void printGroups(String filter) {
        List<Group> groups = GROUPS.stream()
                .filter(group -> Pattern.compile(filter).matcher(group.name).find())
                .toList();
        measure(groups.stream().flatMap(group -> cases(group.work, group.sizes)));
        Jmh.heading("Work", "Scalar", "Vector", "Least scalar", "Least vector", "Least gain of vectors");
        for (Group group : groups) {
            IntToDoubleFunction scalar = n -> ratio(group.work, n, Jmh.SCALAR);
            IntToDoubleFunction vector = n -> ratio(group.work, n, Jmh.VECTOR);
            Jmh.row(
                    group.name,
                    mean(group.sizes, scalar),
                    mean(group.sizes, vector),
                    least(group.sizes, scalar),
                    least(group.sizes, vector),
                    least(group.sizes, n -> vector.applyAsDouble(n) / scalar.applyAsDouble(n)));
        }
    }

    /** The time of our inverses over that of our forward transforms. */
    void printInverses() {
        List<List<String>> backEnds = List.of(Jmh.SCALAR, Jmh.VECTOR);
        measure(INVERSE_GROUPS.stream()
                .flatMap(group -> group.sizes.stream()
                        .flatMap(n -> backEnds.stream()
                                .flatMap(flags -> Stream.of(Direction.values())
                                        .map(direction ->
                                                new Case(group.work, n, Library.METAGEN, flags, direction))))));
        Jmh.heading("Work", "Unscaled, scalar", "Unscaled, vector", "Scaled, scalar", "Scaled, vector");
        for (Group group : INVERSE_GROUPS) {
            List<Object> cells = new ArrayList<>(List.of(group.name));
            for (Direction inverse : List.of(Direction.UNSCALED_INVERSE, Direction.INVERSE)) {
                backEnds.forEach(flags -> cells.add(mean(
                        group.sizes,
                        n -> time(new Case(group.work, n, Library.METAGEN, flags, inverse))
                                / time(new Case(group.work, n, Library.METAGEN, flags)))));
            }
            Jmh.row(cells.toArray());
        }
    }

    /** Prints the times of the complex FFT in double, and returns them by library. */
    Map<String, Map<Integer, Double>> printLibraries() {
        Map<String, Case> columns = new LinkedHashMap<>();
        columns.put("Metagen vector", new Case(Work.FFT, 0, Library.METAGEN, Jmh.VECTOR));
        columns.put("Metagen scalar", new Case(Work.FFT, 0, Library.METAGEN, Jmh.SCALAR));
        columns.put("JTransforms", new Case(Work.FFT, 0, Library.PEER, Jmh.SCALAR));
        columns.put("Commons Math", new Case(Work.FFT, 0, Library.COMMONS_MATH, Jmh.SCALAR));
        if (NativePeer.given().contains(NativePeer.FFTW)) {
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

    static double mean(List<Integer> sizes, IntToDoubleFunction ratio) {
        return geometricMean(sizes.stream().mapToDouble(ratio::applyAsDouble));
    }

    static String least(List<Integer> sizes, IntToDoubleFunction ratio) {
        int worst = Collections.min(sizes, Comparator.comparingDouble(ratio::applyAsDouble));
        return String.format(Locale.ROOT, "%.2f at %,d", ratio.applyAsDouble(worst), worst);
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
        times.putAll(Jmh.fastest(cases, Case::nanos));
    }

    private static double geometricMean(DoubleStream ratios) {
        return Math.exp(ratios.map(Math::log).average().orElseThrow());
    }

    private static List<Integer> powers(int first, int last) {
        return IntStream.iterate(first, n -> n <= last, n -> 2 * n).boxed().toList();
    }
}
