package dev.metagen.benchmarks;

import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import dev.metagen.internal.jvm.Backend;
import dev.metagen.internal.warm.WarmUp;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs one benchmark method in JVMs of its own. */
final class Jmh {
    static final List<String> SCALAR = List.of();
    static final List<String> VECTOR = List.of("--add-modules=jdk.incubator.vector");

    /** Noise from other tenants of a machine lasts for seconds, so a case is repeated only after all the others. */
    static final int ROUNDS = Integer.getInteger("rounds", 2);

    private Jmh() {}

    /** Times all the cases, round after round, and returns the fastest time of each. */
    static <T> Map<T, Double> fastest(List<T> cases, ToDoubleFunction<T> timer) {
        Map<T, Double> times = new HashMap<>();
        for (int round = 1; round <= ROUNDS; round++) {
            for (T run : cases) {
                double nanos = timer.applyAsDouble(run);
                System.err.printf(Locale.ROOT, "Round %d of %d, %s: %.1f ns%n", round, ROUNDS, run, nanos);
                times.merge(run, nanos, Math::min);
            }
        }
        return times;
    }

    /**
     * Returns the fastest iteration, in nanoseconds for one operation. Other work on the machine only ever adds time.
     *
     * @param parameters names and values in turn
     */
    static double nanos(Class<?> benchmark, String method, List<String> flags, Object... parameters) {
        return run(Mode.AverageTime, benchmark, method, flags, parameters).getMin();
    }

    /** The times of single calls, in nanoseconds. They include whatever else the machine did meanwhile. */
    static Statistics calls(Class<?> benchmark, String method, List<String> flags) {
        return run(Mode.SampleTime, benchmark, method, flags);
    }

    private static Statistics run(
            Mode mode, Class<?> benchmark, String method, List<String> flags, Object... parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .mode(mode)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(200))
                .measurementIterations(8)
                .measurementTime(TimeValue.milliseconds(50))
                .jvmArgsAppend(flags.toArray(String[]::new))
                // JMH itself uses Unsafe, which later JDKs warn of in every fork.
                .jvmArgsPrepend(
                        Runtime.version().feature() >= 23
                                ? new String[] {
                                    "--sun-misc-unsafe-memory-access=allow", "--enable-native-access=ALL-UNNAMED"
                                }
                                : new String[0])
                .shouldFailOnError(true);
        for (int i = 0; i < parameters.length; i += 2) {
            options.param(parameters[i].toString(), parameters[i + 1].toString());
        }
        try {
            // The warnings of a forked JVM must stay out of the tables.
            RunResult result = new Runner(
                            options.build(), OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT))
                    .runSingle();
            return result.getPrimaryResult().getStatistics();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** As a plan's {@code warmUp}, for just these calls. Scalar code needs no more than the warm-up iterations. */
    static void warmUp(Runnable calls) {
        if (Backend.current().bits() > 0) {
            WarmUp.run(calls);
        }
    }

    /** A vector kernel that is called directly allocates until it is compiled, which can take longer than any fixed warm-up. */
    static void untilCompiled(Runnable code) {
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
        long bytes;
        do {
            bytes = meter.getCurrentThreadAllocatedBytes();
            code.run();
        } while (meter.getCurrentThreadAllocatedBytes() > bytes && System.nanoTime() < end);
    }

    /** Prints a line of a Markdown table. A number is rounded to three digits. */
    static void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double number
                        ? new BigDecimal(number, new MathContext(3)).toPlainString()
                        : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }

    static void heading(String... columns) {
        System.out.println();
        row((Object[]) columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }
}
