package dev.metagen.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntUnaryOperator;

/** Draws speed against length as SVG, with a line for each library. */
final class SpeedChart {
    private static final List<String> COLOURS = List.of("#0b62d6", "#56b4e9", "#d55e00", "#cc79a7", "#222", "#999");
    private static final int LEFT = 50;
    private static final int WIDTH = 560;
    private static final int BOTTOM = 320;
    private static final int HEIGHT = 280;
    private static final int LEVEL = 20;

    private SpeedChart() {}

    /** @param series nanoseconds by length, for the same powers of two in each */
    static String of(Map<String, Map<Integer, Double>> series) {
        List<Integer> sizes = List.copyOf(series.values().iterator().next().keySet());
        double top = LEVEL
                * Math.ceil(series.values().stream()
                                .flatMap(line -> line.entrySet().stream())
                                .mapToDouble(SpeedChart::speed)
                                .max()
                                .orElseThrow()
                        / LEVEL);
        IntUnaryOperator x = n -> LEFT + WIDTH * sizes.indexOf(n) / (sizes.size() - 1);
        DoubleToIntFunction y = speed -> (int) Math.round(BOTTOM - HEIGHT * speed / top);
        StringBuilder svg = new StringBuilder(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 780 350' font-family='sans-serif' font-size='12'>\n<rect width='780' height='350' fill='white'/>\n");
        svg.append(text(
                LEFT,
                22,
                "start",
                "black",
                "Complex FFT in double: 5 n lg n per nanosecond, against n. Higher is faster."));
        for (int level = 0; level <= top; level += LEVEL) {
            svg.append("<path d='M" + LEFT + " " + y.applyAsInt(level) + "h" + WIDTH + "' stroke='#ddd'/>\n")
                    .append(text(LEFT - 8, y.applyAsInt(level) + 4, "end", "black", level));
        }
        sizes.forEach(n -> svg.append(text(x.applyAsInt(n), BOTTOM + 18, "middle", "black", n)));
        int index = 0;
        for (Map.Entry<String, Map<Integer, Double>> line : series.entrySet()) {
            String colour = COLOURS.get(index++);
            svg.append(line.getValue().entrySet().stream()
                    .map(point -> x.applyAsInt(point.getKey()) + "," + y.applyAsInt(speed(point)))
                    .collect(joining(
                            " ", "<polyline fill='none' stroke-width='2' stroke='" + colour + "' points='", "'/>\n")));
            svg.append(text(LEFT + WIDTH + 24, 40 + 20 * index, "start", colour, line.getKey()));
        }
        return svg + "</svg>\n";
    }

    private static double speed(Map.Entry<Integer, Double> point) {
        return 5.0 * point.getKey() * Integer.numberOfTrailingZeros(point.getKey()) / point.getValue();
    }

    private static String text(int x, int y, String anchor, String colour, Object text) {
        return "<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "' fill='" + colour + "'>" + text
                + "</text>\n";
    }
}
