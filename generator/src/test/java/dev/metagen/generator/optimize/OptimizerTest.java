package dev.metagen.generator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Each pass must keep the function of random graphs. */
class OptimizerTest {
    private static final int CELLS = 5;
    private static final double[] FACTORS = {0, 1, -1, 2, 0.5, -0.5, 0.75, -0.75, 3};

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(seed = "5", tries = 400)
    void passesKeepTheFunction(@ForAll("seeds") long seed, @ForAll boolean linear) {
        Graph graph = randomGraph(new Random(seed), linear);
        Map<String, UnaryOperator<Graph>> passes = new TreeMap<>(Map.of(
                "dead code",
                DeadCode::remove,
                "folding",
                Folding::apply,
                "fusion",
                Fusion::apply,
                "negations",
                Negations::absorb,
                "all",
                g -> Optimizer.optimize(g, false),
                "all, fused",
                g -> Optimizer.optimize(g, true)));
        Stream.of(Algebra.Factors.values())
                .forEach(factors -> passes.put("algebra " + factors, g -> Algebra.simplify(g, factors)));
        passes.put("scaled", g -> Optimizer.optimizeScaled(g, false));
        passes.put("scaled, fused", g -> Optimizer.optimizeScaled(g, true));
        if (linear) {
            passes.put("linear", g -> Optimizer.optimizeLinear(g, false));
        }
        double[] x = new Random(seed).doubles(CELLS, -1, 1).toArray();
        double[] expected = evaluate(graph, x);
        passes.forEach((name, pass) -> assertThat(evaluate(pass.apply(graph), x))
                .as(name)
                .containsExactly(
                        expected,
                        within(1e-9
                                * (1 + Arrays.stream(expected).map(Math::abs).sum()))));
    }

    @Property(seed = "5", tries = 400)
    void strictRewritesKeepEveryBit(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Graph graph = randomGraph(random, false);
        double[] special = {0.0, -0.0, 1, -1, 0.1, Double.NaN, Double.POSITIVE_INFINITY};
        double[] x = random.ints(CELLS, 0, special.length)
                .mapToDouble(i -> special[i])
                .toArray();
        assertThat(Arrays.toString(evaluate(Optimizer.strictly(graph), x)))
                .isEqualTo(Arrays.toString(evaluate(graph, x)));
    }

    @Property(seed = "5", tries = 400)
    void transpositionGivesTheAdjoint(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Graph graph = randomGraph(random, true);
        double[] x = random.doubles(CELLS).toArray();
        double[] y = random.doubles(CELLS).toArray();
        assertThat(dot(x, evaluate(Transposition.apply(graph, cell -> true), y)))
                .isCloseTo(dot(y, evaluate(graph, x)), within(1e-9));
    }

    private static Graph randomGraph(Random random, boolean linear) {
        GraphBuilder builder = new GraphBuilder();
        List<Integer> values = new ArrayList<>();
        IntStream.range(0, CELLS)
                .forEach(i -> values.add(builder.append(new Node.Input(DataType.DOUBLE, new Cell(0, i)))));
        IntSupplier any = () -> values.get(random.nextInt(values.size()));
        IntSupplier factor = () -> builder.share(Node.of(DataType.DOUBLE, FACTORS[random.nextInt(FACTORS.length)]));
        Op[] ops = {Op.ADD, Op.SUB, Op.ADD, Op.SUB, Op.MUL, Op.MUL, Op.NEG, Op.ABS, Op.MIN};
        for (int i = 0; i < 30; i++) {
            Op op = ops[random.nextInt(linear ? 7 : ops.length)];
            boolean constant = linear ? op == Op.MUL : random.nextInt(3) == 0;
            values.add(builder.append(new Node.Operation(
                    DataType.DOUBLE,
                    op,
                    any.getAsInt(),
                    op == Op.NEG || op == Op.ABS ? Node.NONE : (constant ? factor : any).getAsInt())));
        }
        return builder.build(IntStream.range(0, CELLS)
                .mapToObj(i -> new Graph.Output(new Cell(0, i), values.get(values.size() - 1 - random.nextInt(10))))
                .toList());
    }

    private static double[] evaluate(Graph graph, double[] x) {
        double[] values = new double[graph.size()];
        for (int id = 0; id < values.length; id++) {
            Node node = graph.node(id);
            double[] in = IntStream.of(node.operands())
                    .mapToDouble(operand -> values[operand])
                    .toArray();
            values[id] = node instanceof Node.Input input
                    ? x[input.cell().index()]
                    : node instanceof Node.Literal literal
                            ? literal.value().doubleValue()
                            : node instanceof Node.Special special
                                    ? special.value()
                                    : switch (((Node.Operation) node).op()) {
                                        case ADD -> in[0] + in[1];
                                        case SUB -> in[0] - in[1];
                                        case MUL -> in[0] * in[1];
                                        case NEG -> -in[0];
                                        case ABS -> Math.abs(in[0]);
                                        case MIN -> Math.min(in[0], in[1]);
                                        case FMA -> Math.fma(in[0], in[1], in[2]);
                                        default -> throw new AssertionError(node);
                                    };
        }
        double[] y = new double[CELLS];
        graph.outputs().forEach(output -> y[output.cell().index()] = values[output.node()]);
        return y;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, CELLS).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
