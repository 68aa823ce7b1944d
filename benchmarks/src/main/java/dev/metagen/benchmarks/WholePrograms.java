package dev.metagen.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.metagen.Fft;
import dev.metagen.benchmarks.TransformBenchmark.Library;
import dev.metagen.kernels.FftKernels;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The table of {@link WholeProgram}s, each in new JVMs that take turns. */
final class WholePrograms {
    private static final int MAX_RUNS = 15;
    /** No further round of a row starts after this. */
    private static final Duration ROW_TIME = Duration.ofSeconds(20L * Jmh.ROUNDS);

    /** @param busy whether other threads spin on every core */
    private record Side(Library library, List<String> flags, boolean busy) {}

    private static final List<Side> SIDES = List.of(
            new Side(Library.PEER, Jmh.SCALAR, false),
            new Side(Library.METAGEN, Jmh.SCALAR, false),
            new Side(Library.METAGEN, Jmh.VECTOR, false),
            new Side(Library.METAGEN, Jmh.SCALAR, true),
            new Side(Library.METAGEN, Jmh.VECTOR, true));

    private WholePrograms() {}

    static void print() throws IOException {
        Jmh.heading("Work", "JTransforms", "Scalar", "Vector", "Busy, scalar", "Busy, vector");
        for (int frames : new int[] {1, 1000, 10_000, 100_000, 1_000_000}) {
            printRow(frames == 1 ? "%,d frame" : "%,d frames", "frames", frames);
        }
        for (int n : new int[] {1 << 20, 1_000_003}) {
            printRow("Once, %,d", "once", n);
        }
    }

    private static void printRow(String name, String kind, int count) throws IOException {
        Map<Side, List<Double>> times = new LinkedHashMap<>();
        long end = System.nanoTime() + ROW_TIME.toNanos();
        for (int run = 0; run < MAX_RUNS && System.nanoTime() < end; run++) {
            for (Side side : SIDES) {
                times.computeIfAbsent(side, key -> new ArrayList<>()).add(millis(side, kind, count));
            }
        }
        Jmh.row(Stream.<Object>concat(
                        Stream.of(String.format(Locale.ROOT, name, count)),
                        times.values().stream().map(NewJvm::median))
                .toArray());
    }

    private static double millis(Side side, String kind, int count) throws IOException {
        AtomicBoolean spinning = new AtomicBoolean(true);
        for (int core = 0; side.busy && core < Runtime.getRuntime().availableProcessors(); core++) {
            new Thread(() -> {
                        while (spinning.get()) {
                            Thread.onSpinWait();
                        }
                    })
                    .start();
        }
        try {
            List<String> arguments = List.of(side.library.name(), kind, Integer.toString(count));
            return NewJvm.run(side.flags, classPath(side.library), WholeProgram.class, arguments)
                            .get(0)
                    / 1e6;
        } finally {
            spinning.set(false);
        }
    }

    /** Only that library's jars, since each one before them would have to be opened. */
    private static String classPath(Library library) {
        return (library == Library.METAGEN
                        ? Stream.of(WholeProgram.class, Fft.class, FftKernels.class)
                        : Stream.of(WholeProgram.class, FloatFFT_1D.class, ConcurrencyUtils.class, FastMath.class))
                .map(WholePrograms::location)
                .collect(joining(File.pathSeparator));
    }

    private static String location(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
