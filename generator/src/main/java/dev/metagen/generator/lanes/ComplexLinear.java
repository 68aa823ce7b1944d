package dev.metagen.generator.lanes;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.optimize.Optimizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Vectorises a step that multiplies complex numbers by a constant matrix A + iB, such as a DFT. A and B are real, so
 * they treat re and im alike, and can be applied to vectors of interleaved numbers lane by lane. Only the final product
 * with i needs a shuffle. A and B are found by running the step on real inputs. In a DFT each of their rows occurs
 * twice, up to its sign, and is computed once.
 */
public final class ComplexLinear {
    /** Rows that differ by less on a random input are the same row. The verifier would find a wrong guess. */
    private static final double SAME = 1e-12;

    /** A row of A or B, as one of the distinct rows times a sign. The sign of a row of zeros is 0. */
    private record Row(int distinct, int sign) {}

    private final Row[] rows;
    private final Graph distinctRows;

    public ComplexLinear(Graph stage) {
        Graph onReals = stage.pruned(cell -> cell.index() % 2 == 0, cell -> true);
        double[] values = onRandomInput(onReals);
        rows = new Row[values.length];
        List<Integer> distinct = new ArrayList<>();
        for (int cell = 0; cell < values.length; cell++) {
            rows[cell] = row(
                    values[cell],
                    distinct.stream().map(earlier -> values[earlier]).toList());
            if (rows[cell].sign == 0 && Math.abs(values[cell]) >= SAME) {
                rows[cell] = new Row(distinct.size(), 1);
                distinct.add(cell);
            }
        }
        distinctRows = Optimizer.optimize(
                onReals.pruned(cell -> true, cell -> distinct.contains(cell.index()))
                        .withCells(cell -> new Cell(0, cell.index() / 2), cell -> cell),
                true);
    }

    /** @param conjugate whether to apply A - iB instead */
    public int[] apply(VectorGraph graph, int[] x, boolean conjugate) {
        int[] sums = graph.inEveryLane(distinctRows, cell -> x[cell.index()]);
        IntFunction<Integer> signed = cell -> rows[cell].sign == 0
                ? graph.constant(Constant.ZERO)
                : rows[cell].sign > 0 ? sums[rows[cell].distinct] : graph.apply(Op.NEG, sums[rows[cell].distinct]);
        return IntStream.range(0, rows.length / 2)
                .map(k -> {
                    Row b = rows[2 * k + 1];
                    // A product with i swaps re and im, and negates the new re.
                    int sign = b.sign != 0 && graph.isNegation(sums[b.distinct]) ? -b.sign : b.sign;
                    int negated = (sign > 0) == conjugate ? 1 : 0;
                    return b.sign == 0
                            ? signed.apply(2 * k)
                            : graph.addOrSubtract(
                                    signed.apply(2 * k),
                                    graph.rearrange(graph.withoutNegation(sums[b.distinct]), lane -> lane ^ 1),
                                    lane -> lane % 2 == negated);
                })
                .toArray();
    }

    private static Row row(double value, List<Double> distinct) {
        for (int i = 0; i < distinct.size(); i++) {
            for (int sign : new int[] {1, -1}) {
                if (Math.abs(value - sign * distinct.get(i)) < SAME) {
                    return new Row(i, sign);
                }
            }
        }
        return new Row(0, 0);
    }

    private static double[] onRandomInput(Graph stage) {
        Graph graph = Optimizer.strictly(stage);
        Random random = new Random(0);
        double[] values = new double[graph.size()];
        Arrays.setAll(values, id -> {
            if (graph.node(id) instanceof Node.Operation operation) {
                return operation.op() == Op.NEG
                        ? -values[operation.a()]
                        : operation.op().onReals(values[operation.a()], values[operation.b()]);
            }
            Constant constant = graph.constant(id);
            return constant != null ? constant.doubleValue() : graph.node(id).isConstant() ? 0 : random.nextDouble();
        });
        return graph.resultsByCell().mapToDouble(id -> values[id]).toArray();
    }
}
