package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds the nodes of a user's graph that are linear in its samples, and may therefore be rewritten. A sample is an
 * input, a converted integer, or one of those with a constant added.
 */
final class Linearity {
    private static final int PROBES = 4;

    /**
     * A sum that always cancels to less than this fraction of its terms exists for its rounding error, as in Dekker's
     * split.
     */
    private static final double NEARLY_CANCELLED = 0x1p-10;

    private static final double CANCELLED = 0x1p-44;
    private static final int FRACTION_BITS = 52;

    /** What a node is. */
    enum Kind {
        CONSTANT,
        SAMPLE,
        LINEAR,
        /** Linear, but it lives on rounding errors. */
        DELICATE,
        OTHER
    }

    private final Graph graph;
    private final Map<Integer, Constant> exact;
    private final Kind[] kinds;
    private final BitSet residues;

    /** @param throughCasts whether a conversion between float and double is one more rounding of a linear value */
    Linearity(Graph graph, Map<Integer, Constant> exact, boolean throughCasts) {
        this.graph = graph;
        this.exact = exact;
        kinds = new Kind[graph.size()];
        Arrays.setAll(kinds, id -> classify(id, throughCasts));
        residues = markCancellations();
    }

    /** What a node is as a result. */
    Kind of(Graph.Output output) {
        return residues.get(output.node()) ? Kind.DELICATE : kinds[output.node()];
    }

    Kind of(int id) {
        return kinds[id];
    }

    /** Whether a node is a floating-point sum of data, or a multiple of data. */
    static boolean isLinearStep(Graph graph, int id) {
        return graph.node(id) instanceof Node.Operation node
                && node.type().isFloating()
                && switch (node.op()) {
                    case ADD, SUB ->
                        IntStream.of(node.operands())
                                .allMatch(operand -> !graph.node(operand).isConstant() || value(graph, operand) == 0);
                    case NEG -> true;
                    case MUL -> Double.isFinite(value(graph, node.a())) || Double.isFinite(value(graph, node.b()));
                    case DIV -> Double.isFinite(1 / value(graph, node.b())) && Double.isFinite(value(graph, node.b()));
                    default -> false;
                };
    }

    /** NaN unless the node is a constant. */
    static double value(Graph graph, int id) {
        Node node = graph.node(id);
        return node instanceof Node.Literal literal
                ? literal.value().doubleValue()
                : node instanceof Node.Special special ? special.value() : Double.NaN;
    }

    /** The value that the algebraic rewrites use for a finite constant. */
    Constant ideal(int id) {
        return exact.getOrDefault(id, Objects.requireNonNullElse(graph.constant(id), Constant.ZERO));
    }

    private Kind classify(int id, boolean throughCasts) {
        Node node = graph.node(id);
        if (node.isConstant() || !node.type().isFloating()) {
            return node.isConstant() ? Kind.CONSTANT : Kind.OTHER;
        }
        if (!(node instanceof Node.Operation operation)) {
            return Kind.SAMPLE;
        }
        if (!graph.node(operation.a()).type().isFloating()) {
            return operation.op() == Op.CAST ? Kind.SAMPLE : Kind.OTHER;
        }
        Kind worst = IntStream.of(operation.operands())
                .mapToObj(this::of)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (isLinearStep(graph, id)) {
            boolean byNoise = operation.op() == Op.DIV && ideal(operation.b()).isZero();
            return worst == Kind.OTHER || byNoise ? Kind.OTHER : Kind.LINEAR;
        }
        if (worst == Kind.SAMPLE && (operation.op() == Op.CAST || operation.op().isAdditive())) {
            return Kind.SAMPLE;
        }
        return worst == Kind.LINEAR && operation.op() == Op.CAST && throughCasts ? Kind.LINEAR : Kind.OTHER;
    }

    /**
     * Evaluates the linear part on random samples twice: exactly, and with a simulated error in each operation that can
     * round. Returns the nodes whose values consist only of such errors.
     */
    private BitSet markCancellations() {
        double[] constants = new double[kinds.length];
        Arrays.setAll(constants, id -> kinds[id] == Kind.CONSTANT ? ideal(id).doubleValue() : 0);
        double[] kept = new double[kinds.length];
        double[] terms = new double[kinds.length];
        BitSet nonzero = new BitSet();
        SplittableRandom random = new SplittableRandom(kinds.length);
        double[] wide = constants.clone();
        double[] rounded = constants.clone();
        for (int probe = 0; probe < PROBES; probe++) {
            for (int id = 0; id < kinds.length; id++) {
                Node node = graph.node(id);
                if (kinds[id] == Kind.SAMPLE || kinds[id] == Kind.LINEAR) {
                    if (node instanceof Node.Operation operation
                            && kinds[operation.a()] != Kind.OTHER
                            && graph.node(operation.a()).type().isFloating()) {
                        wide[id] = compute(operation, wide);
                        rounded[id] = disturbed(compute(operation, rounded), operation, rounded);
                        terms[id] += operation.op().isAdditive()
                                ? Math.abs(wide[operation.a()]) + Math.abs(wide[operation.b()])
                                : 0;
                        kept[id] += Math.abs(wide[id]);
                    } else {
                        wide[id] = random.nextDouble(-1, 1);
                        rounded[id] = wide[id];
                    }
                }

                nonzero.set(id, nonzero.get(id) || rounded[id] != 0);
            }
        }
        // What is left of terms that cancel for good matters where a result is nothing else, and in compensated sums.
        BitSet onlyResidue = new BitSet();
        for (int id = 0; id < kinds.length; id++) {
            if (kinds[id] == Kind.LINEAR) {
                int[] operands = IntStream.of(graph.node(id).operands())
                        .filter(operand -> kinds[operand] != Kind.CONSTANT)
                        .toArray();
                boolean cancelled = terms[id] > 0 && kept[id] <= CANCELLED * terms[id];
                onlyResidue.set(
                        id,
                        nonzero.get(id) && (cancelled || IntStream.of(operands).allMatch(onlyResidue::get)));
                boolean nearly = !cancelled && !onlyResidue.get(id) && kept[id] < NEARLY_CANCELLED * terms[id];
                boolean compensates = cancelled && nonzero.get(id) && hasRelatedOperands(id);
                kinds[id] = nearly
                                || compensates
                                || IntStream.of(operands).anyMatch(operand -> kinds[operand] == Kind.DELICATE)
                        ? Kind.DELICATE
                        : Kind.LINEAR;
            }
        }
        return onlyResidue;
    }

    /** Whether one operand of a sum was computed from the other, as in Kahan's {@code (t - sum) - y}. */
    private boolean hasRelatedOperands(int sum) {
        int[] operands = IntStream.of(graph.node(sum).operands())
                .map(id -> graph.node(id) instanceof Node.Operation node && node.op() == Op.NEG ? node.a() : id)
                .sorted()
                .toArray();
        BitSet sources = new BitSet();
        for (int id = operands[1]; id > operands[0]; id = sources.previousSetBit(id - 1)) {
            IntStream.of(graph.node(id).operands()).forEach(sources::set);
        }
        return sources.get(operands[0]);
    }

    /**
     * As with real rounding, the simulated error depends only on the value. So two equal computations still cancel
     * exactly.
     */
    private static double disturbed(double result, Node.Operation operation, double[] values) {
        long digits = digits(result);
        boolean unrounded = (operation.op() != Op.CAST || operation.type() == DataType.DOUBLE)
                && IntStream.of(operation.operands()).anyMatch(operand -> digits(values[operand]) == digits);
        return unrounded
                ? result
                : result * (1 + CANCELLED * (1 + new SplittableRandom(digits).nextInt(Short.MAX_VALUE)));
    }

    private static long digits(double value) {
        return Double.doubleToLongBits(value) << (Double.SIZE - FRACTION_BITS);
    }

    private static double compute(Node.Operation operation, double[] values) {
        double a = values[operation.a()];
        return operation.op() == Op.CAST
                ? a
                : operation.op() == Op.NEG ? -a : operation.op().onReals(a, values[operation.b()]);
    }
}
