package dev.metagen.benchmarks;

import dev.metagen.Fft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Times the first moments of a plan. */
public final class ColdStart {
    private static final long WATCHED = 10_000_000_000L;
    private static final long BATCH = 10_000_000;
    private static final double NEAR_BEST = 1.3;

    private ColdStart() {}

    /** Prints milliseconds: to the first result and to full speed, or with an argument, for {@code warmUp}. */
    public static void main(String[] arguments) {
        double[] data = new double[2048];
        long start = System.nanoTime();
        if (arguments.length > 0) {
            Fft.of(1024).warmUp();
        } else {
            Fft.of(1024).forward(data);
        }
        long first = System.nanoTime() - start;
        Map<Long, Double> history = new TreeMap<>();
        for (long now = System.nanoTime(); arguments.length == 0 && now - start < WATCHED; ) {
            long begin = now;
            int calls = 0;
            for (; now - begin < BATCH; now = System.nanoTime(), calls++) {
                Fft.of(1024).forward(data);
            }
            history.put(now - start, (double) (now - begin) / calls);
        }
        double best = history.values().stream().min(Double::compare).orElse(0.0);
        long fast = history.entrySet().stream()
                .filter(batch -> batch.getValue() < NEAR_BEST * best)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(first);
        System.out.println(first / 1_000_000 + " " + fast / 1_000_000);
    }

    /** The median of five JVMs, for each of the two figures. */
    static List<Double> measure(List<String> flags, String... arguments) throws IOException {
        List<List<Double>> runs = new ArrayList<>();
        while (runs.size() < 5) {
            runs.add(NewJvm.run(flags, System.getProperty("java.class.path"), ColdStart.class, List.of(arguments)));
        }
        return Stream.of(0, 1)
                .map(i -> NewJvm.median(runs.stream().map(run -> run.get(i)).toList()))
                .toList();
    }
}
