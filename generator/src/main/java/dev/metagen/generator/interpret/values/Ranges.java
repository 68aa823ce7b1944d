package dev.metagen.generator.interpret.values;

import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Mapping;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on integer nodes. With them, a kernel need not check an index that is masked, or a divisor that is never 0.
 */
public final class Ranges {
    private record Range(long least, long most) {
        boolean isWithin(long low, long high) {
            return least >= low && most <= high;
        }

        boolean fitsInt() {
            return isWithin(Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
    }

    private final GraphBuilder graph;
    private final List<Range> ranges = new ArrayList<>();
    private final Map<Mapping.Table, Range> tables = new HashMap<>();

    public Ranges(GraphBuilder graph) {
        this.graph = graph;
    }

    public boolean isIndexOf(int node, int length) {
        return of(node).isWithin(0, length - 1L);
    }

    boolean isNeverZero(int node) {
        return of(node).least() > 0
                || of(node).most() < 0
                || (graph.node(node) instanceof Node.Operation operation
                        && operation.op() == Op.OR
                        && IntStream.of(operation.operands())
                                .mapToObj(graph::constant)
                                .anyMatch(bits -> bits != null && !bits.isZero()));
    }

    private Range of(int id) {
        while (ranges.size() <= id) {
            Node node = graph.node(ranges.size());
            Range any = new Range(node.type().least(), node.type().most());
            Range found = node.type().isFloating() ? null : bound(node);
            // Bounds outside the type mean that the operation may overflow.
            ranges.add(found != null && found.isWithin(any.least(), any.most()) ? found : any);
        }
        return ranges.get(id);
    }

    private @Nullable Range bound(Node node) {
        if (node instanceof Node.Literal literal) {
            return new Range(value(literal), value(literal));
        }
        if (!(node instanceof Node.Operation operation)
                || graph.node(operation.a()).type().isFloating()) {
            return null;
        }
        if (operation.mapping() instanceof Mapping.Table table) {
            return tables.computeIfAbsent(table, key -> {
                LongSummaryStatistics cells =
                        table.cells().stream().mapToLong(Ranges::value).summaryStatistics();
                return new Range(cells.getMin(), cells.getMax());
            });
        }
        int[] operands = operation.operands();
        Range a = ranges.get(operands[Math.max(0, operands.length - 2)]);
        Range b = ranges.get(operands[operands.length - 1]);
        return switch (operation.op()) {
            case CAST -> a;
            case SELECT -> new Range(Math.min(a.least(), b.least()), Math.max(a.most(), b.most()));
            case MIN -> new Range(Math.min(a.least(), b.least()), Math.min(a.most(), b.most()));
            case MAX -> new Range(Math.max(a.least(), b.least()), Math.max(a.most(), b.most()));
            case ADD -> a.fitsInt() && b.fitsInt() ? new Range(a.least() + b.least(), a.most() + b.most()) : null;
            case SUB -> a.fitsInt() && b.fitsInt() ? new Range(a.least() - b.most(), a.most() - b.least()) : null;
            case AND ->
                Stream.of(a, b)
                        .filter(mask -> mask.least() >= 0)
                        .min(Comparator.comparingLong(Range::most))
                        .map(mask -> new Range(0, mask.most()))
                        .orElse(null);
            case OR, XOR ->
                a.least() >= 0 && b.least() >= 0
                        ? new Range(0, -1L >>> Long.numberOfLeadingZeros(a.most() | b.most() | 1))
                        : null;
            case SHR, USHR -> b.least() == b.most() ? shifted(operation, a, (int) b.least()) : null;
            default -> null;
        };
    }

    private static Range shifted(Node.Operation shift, Range operand, int by) {
        boolean wide = shift.type() == DataType.LONG;
        int distance = by & (wide ? 63 : 31);
        return shift.op() == Op.SHR || operand.least() >= 0 || distance == 0
                ? new Range(operand.least() >> distance, operand.most() >> distance)
                : new Range(0, Op.USHR.onIntegers(wide, -1, distance));
    }

    private static long value(Node literal) {
        return ((Node.Literal) literal).value().decimal().longValue();
    }
}
