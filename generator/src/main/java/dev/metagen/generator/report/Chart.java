package dev.metagen.generator.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Operations per point against size, with a line for each algorithm. Coordinates run from 0 to 1. */
final class Chart {
    private static final int MAX_TICKS = 8;

    private final List<Row> rows;
    private final DoubleSummaryStatistics octaves;
    private final int step;
    private final int top;

    private Chart(List<Row> rows) {
        this.rows = rows;
        octaves =
                rows.stream().mapToDouble(row -> Math.log(row.size().points())).summaryStatistics();
        double highest = rows.stream().mapToDouble(Chart::perPoint).max().orElse(1);
        step = Math.max(1, (int) Math.ceil(highest / 5));
        top = step * Math.max(1, (int) Math.ceil(highest / step));
    }

    /** One chart for each transform and direction. */
    static List<Map<String, Object>> all(List<Row> rows) {
        return grouped(rows, row -> String.join(" ", row.transform(), row.variant(), row.direction(), row.type()))
                .map(group -> new Chart(group.getValue()).model(group.getKey()))
                .toList();
    }

    private Map<String, Object> model(String title) {
        List<Map<String, Object>> ticks = new ArrayList<>();
        double free = 0;
        for (int points : rows.stream()
                .mapToInt(row -> row.size().points())
                .sorted()
                .distinct()
                .toArray()) {
            if (x(points) >= free) {
                ticks.add(Map.of("at", x(points), "label", points));
                free = x(points) + 0.5 / MAX_TICKS;
            }
        }
        return Map.of(
                "title",
                title,
                "sizes",
                ticks,
                "levels",
                IntStream.rangeClosed(0, top / step)
                        .mapToObj(i -> Map.of("at", (double) i * step / top, "label", i * step))
                        .toList(),
                "lines",
                grouped(rows, row -> row.profile().algorithm())
                        .map(line -> Map.of("name", line.getKey(), "points", points(line.getValue())))
                        .toList());
    }

    private List<Map<String, Object>> points(List<Row> line) {
        return line.stream()
                .sorted(Comparator.comparingInt(row -> row.size().points()))
                .map(row -> Map.<String, Object>of(
                        "x",
                        x(row.size().points()),
                        "y",
                        perPoint(row) / top,
                        "label",
                        "size " + row.size() + ": " + row.count().total() + " operations"))
                .toList();
    }

    private double x(int points) {
        double span = octaves.getMax() - octaves.getMin();
        return span == 0 ? 0.5 : (Math.log(points) - octaves.getMin()) / span;
    }

    private static double perPoint(Row row) {
        return (double) row.count().total() / row.size().points();
    }

    private static Stream<Map.Entry<String, List<Row>>> grouped(List<Row> rows, Function<Row, String> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream();
    }
}
