package dev.metagen.benchmarks;

import java.util.stream.Stream;
import java.util.concurrent.TimeUnit;
import java.math.BigDecimal;
import org.openjdk.jmh.annotations.Mode;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.List;
import static java.util.stream.Collectors.joining;

import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark method in JVMs of its own. */
final class Jmh {
  static final List<String> SCALAR = List.of();
  static final List<String> VECTOR = List.of("--add-modules=jdk.incubator.vector");
  private static final int FORKS = Integer.getInteger("forks", 1);

  private Jmh() {}

  /**
   * Returns the median of the iterations, in nanoseconds for one operation.
   *
   * @param parameters names and values in turn
   */
  static double nanos(Class<?> benchmark, String method, List<String> flags, Object... parameters) {
    ChainedOptionsBuilder options = new OptionsBuilder()
      .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
      .mode(Mode.AverageTime).timeUnit(TimeUnit.NANOSECONDS).forks(FORKS)
      .warmupIterations(flags.containsAll(VECTOR) ? 10 : 6).warmupTime(TimeValue.milliseconds(200))
      .measurementIterations(5).measurementTime(TimeValue.milliseconds(100))
      .jvmArgsAppend(flags.toArray(String[]::new)).shouldFailOnError(true).verbosity(VerboseMode.SILENT);
    for (int i = 0; i < parameters.length; i += 2) { options.param(parameters[i].toString(), parameters[i + 1].toString()); }
    try {
      RunResult result = new Runner(options.build()).runSingle();
      return result.getPrimaryResult().getStatistics().getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Prints a line of a Markdown table. A number is rounded to three digits. */
  static void row(Object... cells) {
    System.out.println(Stream.of(cells)
      .map(cell -> cell instanceof Double number ? new BigDecimal(number, new MathContext(3)).toPlainString() : cell.toString())
      .collect(joining(" | ", "| ", " |")));
  }

  static void heading(String... columns) {
    System.out.println();
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }
}
