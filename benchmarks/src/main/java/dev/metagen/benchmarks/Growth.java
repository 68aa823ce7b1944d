package dev.metagen.benchmarks;

import dev.metagen.generator.Metagen;
import dev.metagen.generator.Option;
import dev.metagen.generator.Request;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;

/** How the time and the memory for making a kernel grow with its operations. */
final class Growth {
    private Growth() {}

    static void print() {
        Jmh.heading(
                "n",
                "Operations",
                "Generating, s",
                "Per operation, µs",
                "Peak live heap, MB",
                "Per operation, KB",
                "Verifying, s");
        // The first run only warms the JIT up.
        make(512, () -> {});
        for (int n : new int[] {256, 1024, 4096}) {
            Run timed = make(n, () -> {});
            double heap = peakHeap(n);
            Jmh.row(
                    n,
                    timed.operations,
                    timed.generating / 1e9,
                    timed.generating / 1e3 / timed.operations,
                    heap / 1e6,
                    heap / 1e3 / timed.operations,
                    timed.verifying / 1e9);
        }
    }

    private record Run(int operations, long generating, long verifying) {}

    private static Run make(int n, Runnable onceGenerated) {
        long[] times = {System.nanoTime(), 0};
        Metagen metagen = new Metagen(step -> {
            if (step.startsWith("Verifying")) {
                times[1] = System.nanoTime();
                onceGenerated.run();
            }
        });
        List<List<String>> report = metagen.report(
                        List.of(Request.of("", Path.of(""))
                                .with(Option.TRANSFORM, "fft")
                                .with(Option.SIZES, Integer.toString(n))
                                .with(Option.DIRECTION, "forward")),
                        "csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return new Run(
                Integer.parseInt(report.get(1).get(report.get(0).indexOf("total"))),
                times[1] - times[0],
                System.nanoTime() - times[1]);
    }

    /** Collects garbage again and again while the kernel is made, and returns the most that survived. */
    private static long peakHeap(int n) {
        long before = liveHeap();
        AtomicLong peak = new AtomicLong();
        Timer sampler = new Timer(true);
        sampler.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        peak.accumulateAndGet(liveHeap() - before, Math::max);
                    }
                },
                0,
                30 + n / 8);
        make(n, sampler::cancel);
        return peak.get();
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
