package dev.metagen.generator.report;

import dev.metagen.spec.transform.Size;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A figure per point against size, with a line for each algorithm. Coordinates run from 0 to 1. */
final class Chart {
    private static final int MAX_TICKS = 8;
    private static final int MAX_LEVELS = 5;

    /** @param line the name of the line that it lies on */
    private record Point(String line, Size size, BigDecimal value) {
        double perPoint() {
            return value.doubleValue() / size.points();
        }
    }

    private final List<Point> points;
    private final DoubleSummaryStatistics octaves;
    private final BigDecimal step;
    private final int levels;

    private Chart(List<Point> points) {
        this.points = points;
        octaves = points.stream()
                .mapToDouble(point -> Math.log(point.size.points()))
                .summaryStatistics();
        double highest = points.stream().mapToDouble(Point::perPoint).max().orElse(0);
        step = new BigDecimal(highest > 0 ? highest / MAX_LEVELS : 1, new MathContext(1, RoundingMode.UP));
        levels = Math.max(1, (int) Math.ceil(highest / step.doubleValue()));
    }

    /** For each transform and direction, a chart of the counts, and then one of any times. */
    static List<Map<String, Object>> all(List<Row> rows) {
        List<Map<String, Object>> charts = new ArrayList<>();
        grouped(
                        rows,
                        row -> String.join(
                                " ", (row.transform() + " " + row.variant()).strip(), row.direction(), row.type()))
                .forEach((title, group) -> {
                    List<Point> counts = new ArrayList<>();
                    List<Point> times = new ArrayList<>();
                    for (Row row : group) {
                        String line = row.profile().algorithm();
                        counts.add(new Point(
                                line, row.size(), BigDecimal.valueOf(row.count().total())));
                        row.nanos().ifPresent(nanos -> times.add(new Point(line, row.size(), Table.time(nanos))));
                        row.originalNanos()
                                .ifPresent(nanos -> times.add(new Point("original", row.size(), Table.time(nanos))));
                    }
                    charts.add(new Chart(counts).model(title, "operations"));
                    if (!times.isEmpty()) {
                        charts.add(new Chart(times).model(title, "nanoseconds"));
                    }
                });
        return charts;
    }

    private Map<String, Object> model(String title, String unit) {
        List<Map<String, Object>> ticks = new ArrayList<>();
        double free = 0;
        for (int size : points.stream()
                .mapToInt(point -> point.size.points())
                .sorted()
                .distinct()
                .toArray()) {
            if (x(size) >= free) {
                ticks.add(Map.of("at", x(size), "label", size));
                free = x(size) + (size < 10_000 ? 0.5 : 1) / MAX_TICKS;
            }
        }
        return Map.of(
                "title",
                title,
                "unit",
                unit,
                "sizes",
                ticks,
                "levels",
                IntStream.rangeClosed(0, levels)
                        .mapToObj(i -> Map.of(
                                "at",
                                (double) i / levels,
                                "label",
                                step.multiply(BigDecimal.valueOf(i)).toPlainString()))
                        .toList(),
                "lines",
                grouped(points, Point::line).entrySet().stream()
                        .map(line -> Map.of("name", line.getKey(), "points", places(line.getValue(), unit)))
                        .toList());
    }

    private List<Map<String, Object>> places(List<Point> line, String unit) {
        return line.stream()
                .sorted(Comparator.comparingInt(point -> point.size.points()))
                .map(point -> Map.<String, Object>of(
                        "x",
                        x(point.size.points()),
                        "y",
                        point.perPoint() / step.doubleValue() / levels,
                        "label",
                        "size " + point.size + ": " + point.value + " " + unit))
                .toList();
    }

    private double x(int size) {
        double span = octaves.getMax() - octaves.getMin();
        return span == 0 ? 0.5 : (Math.log(size) - octaves.getMin()) / span;
    }

    private static <T> Map<String, List<T>> grouped(List<T> items, Function<T, String> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
