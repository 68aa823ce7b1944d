package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.metagen.benchmarks.TransformBenchmark.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The table of our vector code against the fastest {@link NativePeer}. */
final class NativePeers {
    /** @param square whether each size is the side of a square */
    private record Group(String name, List<Integer> sizes, boolean square) {}

    private record Case(Work work, int n, int rows, Library library) {
        double nanos() {
            List<String> flags = library == Library.METAGEN ? Jmh.VECTOR : Jmh.SCALAR;
            return Jmh.nanos(
                            TransformBenchmark.class,
                            "transforms",
                            flags,
                            "work",
                            work,
                            "n",
                            n,
                            "rows",
                            rows,
                            "library",
                            library)
                    / Signal.calls(n * rows);
        }
    }

    private static final List<Work> WORKS = List.of(Work.FFT, Work.FLOAT_FFT, Work.REAL_FFT, Work.FLOAT_REAL_FFT);

    private static final List<Group> GROUPS = List.of(
            new Group("Powers of two, 256 to 4,096", List.of(256, 512, 1024, 2048, 4096), false),
            new Group("16,384 to 2^20", List.of(1 << 14, 1 << 16, 1 << 18, 1 << 20), false),
            new Group("480, 1,000, 2,205 and 44,100", List.of(480, 1000, 2205, 44_100), false),
            new Group("64 x 64 to 256 x 256", List.of(64, 128, 256), true));

    private NativePeers() {}

    static void print() {
        List<Case> cases = new ArrayList<>();
        for (Group group : GROUPS) {
            for (Work work : WORKS) {
                for (int n : group.sizes) {
                    cases.add(run(group, work, n, Library.METAGEN));
                    peers(work).forEach(peer -> cases.add(run(group, work, n, peer)));
                }
            }
        }
        Map<Case, Double> times = Jmh.fastest(cases, Case::nanos);
        print(times, "Against the fastest", WORKS, peer -> true);
        print(times, "Against the fastest in place", List.of(Work.FFT, Work.FLOAT_FFT), Library::isInPlace);
        for (NativePeer only : NativePeer.given()) {
            print(times, "Against " + only, WORKS, peer -> peer.peer == only);
        }
    }

    private static void print(Map<Case, Double> times, String title, List<Work> works, Predicate<Library> counted) {
        Jmh.heading(
                Stream.concat(Stream.of(title), works.stream().map(Work::name)).toArray(String[]::new));
        for (Group group : GROUPS) {
            List<Object> cells = new ArrayList<>(List.of(group.name));
            for (Work work : works) {
                IntToDoubleFunction ratio = n -> peers(work)
                                .filter(counted)
                                .mapToDouble(peer -> requireNonNull(times.get(run(group, work, n, peer))))
                                .min()
                                .orElseThrow()
                        / requireNonNull(times.get(run(group, work, n, Library.METAGEN)));
                cells.add(String.format(
                        Locale.ROOT, "%.2f (%s)", Ratios.mean(group.sizes, ratio), Ratios.least(group.sizes, ratio)));
            }
            Jmh.row(cells.toArray());
        }
    }

    /** A real FFT always writes to a second array. */
    private static Stream<Library> peers(Work work) {
        return Library.givenNatives().filter(library -> work.isComplex() || !library.isInPlace());
    }

    private static Case run(Group group, Work work, int n, Library library) {
        return new Case(work, n, group.square ? n : 1, library);
    }
}
