package dev.metagen.generator.report;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.emit.Kernel;
import dev.metagen.spec.header.OpCount;
import dev.metagen.verifier.Measurement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Named columns of text and numbers. An empty text is a missing value. */
record Table(List<String> columns, List<List<Object>> rows) {
    /** An error below this is that of the definition itself. */
    private static final double REFERENCE_ERROR = 1e-30;

    static <T> Table of(Map<String, Function<T, Object>> columns, List<T> items) {
        return new Table(
                List.copyOf(columns.keySet()),
                items.stream()
                        .map(item -> columns.values().stream()
                                .map(column -> column.apply(item))
                                .toList())
                        .toList());
    }

    static Table of(List<Row> rows) {
        Map<String, Function<Row, Object>> columns = new LinkedHashMap<>();
        columns.put("transform", Row::transform);
        columns.put("variant", Row::variant);
        columns.put("algorithm", row -> row.profile().algorithm());
        columns.put("direction", Row::direction);
        columns.put("type", Row::type);
        columns.put(
                "size",
                row -> row.size().isMatrix()
                        ? row.size().toString()
                        : (Object) row.size().points());
        putCounts(columns, Row::measurement);
        putTimes(columns, "ns", Row::nanos, rows);
        putTimes(columns, "original_ns", Row::originalNanos, rows);
        columns.put("loads", row -> row.measurement().tally().loads());
        columns.put("stores", row -> row.measurement().tally().stores());
        columns.put("constants", ofShape(Kernel.Shape::constants));
        columns.put("peak_live", ofShape(Kernel.Shape::peakLive));
        columns.put("depth", ofShape(Kernel.Shape::depth));
        columns.put("methods", row -> row.measurement().tally().methods());
        columns.put("bytes", row -> row.measurement().tally().bytes());
        columns.put("error", row -> error(row.measurement()));
        columns.put("unoptimized", ofShape(shape -> shape.before().total()));
        columns.put(
                "published",
                row -> Published.of(row).<Object>map(Published::total).orElse(""));
        columns.put("source", row -> Published.of(row).map(Published::source).orElse(""));
        return of(columns, rows);
    }

    /** To three digits, with no exponent. */
    static BigDecimal time(double nanos) {
        BigDecimal digits = new BigDecimal(nanos, new MathContext(3));
        return digits.setScale(Math.max(0, digits.scale()));
    }

    private static void putTimes(
            Map<String, Function<Row, Object>> columns,
            String name,
            Function<Row, Optional<Double>> nanos,
            List<Row> rows) {
        if (rows.stream().anyMatch(row -> nanos.apply(row).isPresent())) {
            columns.put(name, row -> nanos.apply(row).<Object>map(Table::time).orElse(""));
        }
    }

    private static Function<Row, Object> ofShape(Function<Kernel.Shape, Object> figure) {
        return row -> Optional.ofNullable(row.profile().shape()).map(figure).orElse("");
    }

    static <T> void putCounts(Map<String, Function<T, Object>> columns, Function<T, Measurement> measured) {
        Function<T, OpCount> count = measured.andThen(Measurement::count);
        columns.put("adds", count.andThen(OpCount::adds));
        columns.put("muls", count.andThen(OpCount::muls));
        columns.put("fmas", count.andThen(OpCount::fmas));
        columns.put("others", count.andThen(OpCount::others));
        columns.put("negations", count.andThen(OpCount::negations));
        columns.put("total", count.andThen(OpCount::total));
        columns.put(
                "per_point",
                measured.andThen(
                        measurement -> new BigDecimal(measurement.count().perPoint(measurement.points()))));
    }

    static BigDecimal error(Measurement measurement) {
        return measurement.error() < REFERENCE_ERROR
                ? BigDecimal.ZERO
                : new BigDecimal(measurement.error(), new MathContext(2));
    }

    /** Without the columns that say nothing, for people to read. */
    Table compact() {
        Set<String> optional = Set.of("fmas", "others", "negations");
        int[] kept = IntStream.range(0, columns.size())
                .filter(i -> rows.stream()
                        .anyMatch(row -> !row.get(i).equals("")
                                && !(optional.contains(columns.get(i))
                                        && row.get(i).equals(0))))
                .toArray();
        return new Table(
                IntStream.of(kept).mapToObj(columns::get).toList(),
                rows.stream()
                        .map(row -> IntStream.of(kept).mapToObj(row::get).toList())
                        .toList());
    }

    boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
    }

    /** The heading and the rows, each cell padded to its column's width. */
    List<List<String>> aligned() {
        List<List<String>> lines = Stream.concat(
                        Stream.of(columns),
                        rows.stream()
                                .map(row -> row.stream().map(Object::toString).toList()))
                .toList();
        List<String> formats = IntStream.range(0, columns.size())
                .mapToObj(i -> (isNumeric(i) ? "%" : "%-")
                        + lines.stream()
                                .mapToInt(line -> line.get(i).length())
                                .max()
                                .orElse(1) + "s")
                .toList();
        return lines.stream()
                .map(line -> IntStream.range(0, line.size())
                        .mapToObj(i -> String.format(Locale.ROOT, formats.get(i), line.get(i)))
                        .toList())
                .toList();
    }

    String text() {
        return compact().aligned().stream()
                .map(line -> String.join("  ", line).stripTrailing() + "\n")
                .collect(joining());
    }
}
