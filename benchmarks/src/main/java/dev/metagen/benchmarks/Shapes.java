package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.metagen.benchmarks.ShapeBenchmark.Layout;
import dev.metagen.benchmarks.TransformBenchmark.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables of {@link ShapeBenchmark}. */
final class Shapes {
    private static final List<String> GRIDS =
            List.of("64x64", "256x256", "480x640", "1024x1024", "32x32x32", "128x128x128");

    private record Job(Work work, String lengths, Layout layout) {
        @Override
        public String toString() {
            return work + " " + lengths + (layout == Layout.GRID ? "" : " along axis 0")
                    + (layout == Layout.ROWS ? ", JTransforms on rows" : "");
        }

        /** What the others do. */
        Job strided() {
            return layout == Layout.ROWS ? new Job(work, lengths, Layout.COLUMNS) : this;
        }
    }

    private record Case(Job job, int threads, Library library, List<String> flags) {
        double nanos() {
            Object[] parameters = {
                "work", job.work, "lengths", job.lengths, "layout", job.layout, "threads", threads, "library", library
            };
            return Jmh.nanos(ShapeBenchmark.class, "transforms", flags, parameters) / ShapeBenchmark.CALLS;
        }
    }

    private Shapes() {}

    /** The peers' times over ours, on one thread. */
    static void print() {
        List<Job> jobs = new ArrayList<>();
        Stream.of(Work.FFT, Work.REAL_FFT)
                .forEach(work -> GRIDS.forEach(grid -> jobs.add(new Job(work, grid, Layout.GRID))));
        Stream.of("256x256", "1024x1024").forEach(grid -> jobs.add(new Job(Work.DCT, grid, Layout.GRID)));
        Stream.of(16, 64, 256).forEach(n -> jobs.add(new Job(Work.FFT, n + "x1024", Layout.COLUMNS)));
        Stream.of(16, 64, 256).forEach(n -> jobs.add(new Job(Work.FFT, n + "x1024", Layout.ROWS)));
        boolean fftw = NativePeer.given().contains(NativePeer.FFTW);
        List<Case> cases = new ArrayList<>();
        for (Job job : jobs) {
            cases.addAll(List.of(scalar(job, 1), vector(job, 1), peer(job, 1)));
            cases.addAll(fftw ? List.of(fftw(job)) : List.of());
        }
        Map<Case, Double> times = Jmh.fastest(cases.stream().distinct().toList(), Case::nanos);
        Jmh.heading(
                "Work",
                "Vector, µs",
                "Scalar, against JTransforms",
                "Vector, against JTransforms",
                "Vector, against FFTW");
        for (Job job : jobs) {
            Jmh.row(
                    job,
                    requireNonNull(times.get(vector(job, 1))) / 1000,
                    ratio(times, peer(job, 1), scalar(job, 1)),
                    ratio(times, peer(job, 1), vector(job, 1)),
                    fftw ? ratio(times, fftw(job), vector(job, 1)) : "");
        }
    }

    /** On two threads, against the peer on two and against ours on one. */
    static void printThreads() {
        List<Job> jobs =
                List.of(new Job(Work.FFT, "4194304", Layout.GRID), new Job(Work.FFT, "1024x1024", Layout.GRID));
        Map<Case, Double> times = Jmh.fastest(
                jobs.stream()
                        .flatMap(job ->
                                Stream.of(scalar(job, 1), scalar(job, 2), vector(job, 1), vector(job, 2), peer(job, 2)))
                        .toList(),
                Case::nanos);
        Jmh.heading(
                "Work",
                "Scalar, against JTransforms",
                "Vector, against JTransforms",
                "Scalar, against one thread",
                "Vector, against one thread");
        for (Job job : jobs) {
            Jmh.row(
                    job,
                    ratio(times, peer(job, 2), scalar(job, 2)),
                    ratio(times, peer(job, 2), vector(job, 2)),
                    ratio(times, scalar(job, 1), scalar(job, 2)),
                    ratio(times, vector(job, 1), vector(job, 2)));
        }
    }

    private static double ratio(Map<Case, Double> times, Case over, Case under) {
        return requireNonNull(times.get(over)) / requireNonNull(times.get(under));
    }

    private static Case scalar(Job job, int threads) {
        return new Case(job.strided(), threads, Library.METAGEN, Jmh.SCALAR);
    }

    private static Case vector(Job job, int threads) {
        return new Case(job.strided(), threads, Library.METAGEN, Jmh.VECTOR);
    }

    private static Case peer(Job job, int threads) {
        return new Case(job, threads, Library.PEER, Jmh.SCALAR);
    }

    private static Case fftw(Job job) {
        return new Case(job.strided(), 1, Library.FFTW, Jmh.SCALAR);
    }
}
