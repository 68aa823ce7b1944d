package dev.metagen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metagen.Fft;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Times the first moments of a plan. It must be the first thing that its JVM does, so it cannot run under JMH. */
public final class ColdStart {
    private static final long WATCHED = 5_000_000_000L;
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
    static List<Long> measure(List<String> flags, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), ColdStart.class.getName()));
        command.addAll(List.of(arguments));
        List<String[]> runs = new ArrayList<>();
        while (runs.size() < 5) {
            Process jvm = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            runs.add(new String(jvm.getInputStream().readAllBytes(), UTF_8)
                    .strip()
                    .split(" ", -1));
        }
        return Stream.of(0, 1)
                .map(i -> runs.stream()
                        .map(run -> Long.valueOf(run[i]))
                        .sorted()
                        .toList()
                        .get(2))
                .toList();
    }
}
