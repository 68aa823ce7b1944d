package dev.metagen.generator.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.header.Buffer;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Lays a small graph out on a grid: a column for each depth, and each node near the rows of its operands. */
final class Drawing {
    private final Graph graph;
    private final List<Buffer> buffers;
    private final int[] column;
    private final int[] line;
    private final Set<List<Integer>> taken = new HashSet<>();
    private final List<Map<String, Object>> nodes = new ArrayList<>();
    private final List<List<Integer>> edges = new ArrayList<>();

    private Drawing(Graph graph, List<Buffer> buffers) {
        this.graph = graph;
        this.buffers = buffers;
        column = new int[graph.size()];
        line = new int[graph.size()];
    }

    static Map<String, Object> of(Row row) {
        Graph graph = requireNonNull(row.profile().graph());
        Drawing drawing = new Drawing(
                graph,
                row.header().spec().entries(row.profile().routine()).get(0).buffers());
        drawing.layOut();
        return Map.of(
                "title",
                row.header().simpleName() + "." + row.profile().routine().method() + ", " + row.type() + ", "
                        + row.profile().algorithm(),
                "source",
                row.source(),
                "nodes",
                drawing.nodes,
                "edges",
                drawing.edges,
                "columns",
                graph.depth() + 2,
                "lines",
                1 + drawing.taken.stream().mapToInt(place -> place.get(1)).max().orElse(0));
    }

    private void layOut() {
        for (int id = 0; id < graph.size(); id++) {
            if (graph.node(id) instanceof Node.Input input) {
                line[id] = place(0, 0, "cell", name(input.cell()), "input");
            } else if (graph.node(id) instanceof Node.Operation operation) {
                int[] sources = IntStream.of(operation.operands())
                        .filter(operand -> !graph.node(operand).isConstant())
                        .toArray();
                column[id] = 1
                        + IntStream.of(sources)
                                .map(source -> column[source])
                                .max()
                                .orElse(0);
                int wanted =
                        IntStream.of(sources).map(source -> line[source]).min().orElse(0);
                line[id] = place(
                        column[id],
                        wanted,
                        operation.op().isAdditive() ? "add" : "mul",
                        symbol(operation.op()),
                        hint(operation));
                for (int source : sources) {
                    edges.add(List.of(column[source], line[source], column[id], line[id]));
                }
            }
        }
        int last = graph.depth() + 1;
        for (Graph.Output output : graph.outputs()) {
            int at = place(last, line[output.node()], "cell", name(output.cell()), "output");
            if (!graph.node(output.node()).isConstant()) {
                edges.add(List.of(column[output.node()], line[output.node()], last, at));
            }
        }
    }

    /** Returns the free line that is nearest to the wanted one. */
    private int place(int x, int wanted, String kind, String label, String hint) {
        int y = IntStream.iterate(0, away -> away > 0 ? -away : 1 - away)
                .map(away -> wanted + away)
                .filter(tried -> tried >= 0 && !taken.contains(List.of(x, tried)))
                .findFirst()
                .orElseThrow();
        taken.add(List.of(x, y));
        nodes.add(Map.of("x", x, "y", y, "kind", kind, "label", label, "hint", hint));
        return y;
    }

    private String hint(Node.Operation operation) {
        return operation.op().name().toLowerCase(Locale.ROOT)
                + IntStream.of(operation.operands())
                        .mapToObj(graph::constant)
                        .filter(Objects::nonNull)
                        .map(constant -> " " + constant.decimal().round(new MathContext(6)))
                        .collect(joining());
    }

    private String name(Cell cell) {
        return (cell.array() < buffers.size() ? buffers.get(cell.array()).name() : "result") + "[" + cell.index() + "]";
    }

    private static String symbol(Op op) {
        return switch (op) {
            case ADD -> "+";
            case SUB, NEG -> "\u2212";
            case MUL -> "\u00d7";
            default -> op.name().substring(0, 1).toLowerCase(Locale.ROOT);
        };
    }
}
