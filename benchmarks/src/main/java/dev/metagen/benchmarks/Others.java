package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.metagen.benchmarks.FileBenchmark.Place;
import dev.metagen.benchmarks.OthersBenchmark.Task;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables of {@link OthersBenchmark} and {@link FileBenchmark}. */
final class Others {
    private record Case(Task task, int n, boolean peer, List<String> flags) {}

    private record FileCase(boolean convolves, Place place, List<String> flags) {}

    private Others() {}

    static void print() {
        List<Case> peers = Stream.of(Task.values())
                .flatMap(task -> sizes(task).stream().map(n -> new Case(task, n, true, Jmh.SCALAR)))
                .toList();
        Map<Case, Double> times = Jmh.fastest(
                peers.stream()
                        .flatMap(peer -> Stream.of(peer, ours(peer, Jmh.SCALAR), ours(peer, Jmh.VECTOR)))
                        .distinct()
                        .toList(),
                run -> Jmh.nanos(
                        OthersBenchmark.class, "run", run.flags, "task", run.task, "n", run.n, "peer", run.peer));
        Jmh.heading("Work", "n", "Scalar, µs", "Peer over scalar", "Peer over vector");
        for (Case peer : peers) {
            double time = requireNonNull(times.get(peer));
            double scalar = requireNonNull(times.get(ours(peer, Jmh.SCALAR)));
            Jmh.row(
                    peer.task,
                    peer.n,
                    scalar / 1000,
                    time / scalar,
                    hasVectors(peer.task) ? (Object) (time / requireNonNull(times.get(ours(peer, Jmh.VECTOR)))) : "");
        }
    }

    static void printFiles() {
        List<FileCase> rows = Stream.of(false, true)
                .flatMap(convolves ->
                        Stream.of(Jmh.SCALAR, Jmh.VECTOR).map(flags -> new FileCase(convolves, Place.FILES, flags)))
                .toList();
        Map<FileCase, Double> times = Jmh.fastest(
                rows.stream()
                        .flatMap(row ->
                                Stream.of(Place.values()).map(place -> new FileCase(row.convolves, place, row.flags)))
                        .toList(),
                run -> Jmh.nanos(
                        FileBenchmark.class, "run", run.flags, "convolves", run.convolves, "place", run.place));
        Jmh.heading(
                "Work",
                "Back end",
                "Files, s",
                "Over loading, transforming and storing",
                "Over the transform of arrays");
        for (FileCase row : rows) {
            double time = requireNonNull(times.get(row));
            Jmh.row(
                    row.convolves ? "convolve" : "fft",
                    row.flags.isEmpty() ? "scalar" : "vector",
                    time / 1e9,
                    time / requireNonNull(times.get(new FileCase(row.convolves, Place.LOADED, row.flags))),
                    time / requireNonNull(times.get(new FileCase(row.convolves, Place.ARRAYS, row.flags))));
        }
    }

    /** At 226,000 bits, a product has just outgrown a power of two, which is our worst case. */
    private static List<Integer> sizes(Task task) {
        return switch (task) {
            case HAAR, SLANT, GRAY_WALSH, NTT -> List.of(1024, 1 << 20);
            case ZOOM -> List.of(1000, 100_000);
            case MODULAR_PRODUCT -> List.of(1 << 19);
            case EXACT_PRODUCT -> List.of(64, 300, 600, 16_384);
            case MULTIPLY -> List.of(2000, 200_000, 226_000, 1_000_000, 10_000_000);
            case SERIALIZATION -> List.of(4096);
        };
    }

    private static boolean hasVectors(Task task) {
        return task.compareTo(Task.ZOOM) <= 0;
    }

    private static Case ours(Case peer, List<String> flags) {
        return new Case(peer.task, peer.n, false, hasVectors(peer.task) ? flags : Jmh.SCALAR);
    }
}
