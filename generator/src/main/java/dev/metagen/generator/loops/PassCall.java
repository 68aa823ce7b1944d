package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Chain;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.transform.DataType;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * One call of a pass: loops around a step.
 *
 * @param step it reads the sources as array 0 and the factors as array 1, and writes the targets. It may leave some out
 */
public record PassCall(
        String name, List<Loop> loops, Graph step, List<Address> sources, List<Address> factors, List<Address> targets)
        implements Statement {
    /** Copies cells. */
    public static PassCall moving(String name, List<Loop> loops, List<Address> sources, List<Address> targets) {
        return new PassCall(
                name, loops, new Chain(DataType.DOUBLE, sources.size()).build(), sources, List.of(), targets);
    }

    public int iterations() {
        return loops.stream().mapToInt(Loop::iterations).reduce(1, Math::multiplyExact);
    }

    @Override
    public OpCount count() {
        return iteration().graph().count().times(iterations());
    }

    @Override
    public PassCall transposed() {
        return new PassCall(
                name + "Back", loops, Optimizer.transposed(step, cell -> cell.array() == 0), targets, factors, sources);
    }

    @Override
    public PassCall withSteps(UnaryOperator<Graph> change) {
        return new PassCall(name, loops, change.apply(step), sources, factors, targets);
    }

    public PassCall writing(List<Address> cells) {
        return new PassCall(name, loops, step, sources, factors, cells);
    }

    /** Multiplies each target by the constant for its number. */
    public PassCall weighted(IntFunction<Constant> weights) {
        return withSteps(graph -> graph.withResults(Op.MUL, cell -> weights.apply(cell.index())));
    }

    /**
     * The step as a graph on one array, whose cells are the distinct addresses. The variable of a loop with a single
     * iteration is replaced by 0.
     */
    public IterationGraph iteration() {
        Map<String, Polynomial> single = loops.stream()
                .filter(loop -> loop.iterations() == 1)
                .collect(Collectors.toMap(Loop::name, loop -> Polynomial.ZERO));
        Map<Address, Cell> cells = new LinkedHashMap<>();
        Function<Address, Cell> numbered =
                address -> cells.computeIfAbsent(address.with(single), key -> new Cell(0, cells.size()));
        Graph graph = step.withCells(
                cell -> numbered.apply((cell.array() == 0 ? sources : factors).get(cell.index())),
                cell -> numbered.apply(targets.get(cell.index())));
        // At the middle of a spectrum, two operands of a step are the same, and so are their results.
        Set<Cell> written = new LinkedHashSet<>();
        return new IterationGraph(
                Optimizer.strictly(graph.pruned(cell -> true, written::add)), List.copyOf(cells.keySet()));
    }
}
