package dev.metagen.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.util.Statistics;

/** The tables of {@link SpectrogramBenchmark} and {@link ReverbBenchmark}. */
final class AudioJobs {
    private static final List<List<String>> BACK_ENDS = List.of(Jmh.SCALAR, Jmh.VECTOR);

    private record Case(String method, List<String> flags) {}

    private AudioJobs() {}

    static void print() {
        ToDoubleFunction<Case> frame = micros(SpectrogramBenchmark.class, "metagen", "loop", "jTransforms");
        ToDoubleFunction<Case> block = micros(ReverbBenchmark.class, "floats", "doubles", "loop");
        Jmh.heading("Back end", "A frame, µs", "A loop around RealFft", "A loop around JTransforms");
        for (List<String> flags : BACK_ENDS) {
            double time = frame.applyAsDouble(new Case("metagen", flags));
            Jmh.row(
                    name(flags),
                    time,
                    frame.applyAsDouble(new Case("loop", flags)) / time,
                    frame.applyAsDouble(new Case("jTransforms", flags)) / time);
        }
        Jmh.heading("Back end", "Samples", "A block, µs", "A loop in floats", "99.9% of blocks, µs", "The slowest, µs");
        for (List<String> flags : BACK_ENDS) {
            for (String type : List.of("floats", "doubles")) {
                double time = block.applyAsDouble(new Case(type, flags));
                Statistics calls = Jmh.calls(ReverbBenchmark.class, type, flags);
                Jmh.row(
                        name(flags),
                        type,
                        time,
                        block.applyAsDouble(new Case("loop", flags)) / time,
                        calls.getPercentile(99.9) / 1000,
                        calls.getMax() / 1000);
            }
        }
    }

    private static ToDoubleFunction<Case> micros(Class<?> benchmark, String... methods) {
        Map<Case, Double> nanos = Jmh.fastest(
                BACK_ENDS.stream()
                        .flatMap(flags -> Stream.of(methods).map(method -> new Case(method, flags)))
                        .toList(),
                run -> Jmh.nanos(benchmark, run.method, run.flags));
        return run -> requireNonNull(nanos.get(run)) / 1000;
    }

    private static String name(List<String> flags) {
        return flags.isEmpty() ? "scalar" : "vector";
    }
}
