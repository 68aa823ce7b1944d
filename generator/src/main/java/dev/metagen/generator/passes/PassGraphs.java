package dev.metagen.generator.passes;

import dev.metagen.generator.catalogue.Script;
import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.generator.lanes.ComplexLinear;
import dev.metagen.generator.lanes.OperandVectors;
import dev.metagen.generator.lanes.Packer;
import dev.metagen.generator.lanes.VectorGraph;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.source.Primitive;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.pass.Body;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.Stage;
import dev.metagen.spec.text.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Makes the graph of one iteration of a pass, from the reference loops of its steps. */
public final class PassGraphs {
    /** The arrays of a step's graph. */
    private static final int DATA = 0;

    private static final int TABLE = 1;

    private static final String STEPS = "dev.metagen.templates.steps.";

    /** Calls of reference loops, and the lengths of their arrays. */
    private record Calls(String statements, Primitive type, int sources, int table, int targets) {}

    private final Templates templates;

    // Widths and types share most of their graphs.
    private final Map<List<Object>, Graph> optimized = new HashMap<>();
    private final Map<Calls, Graph> written = new HashMap<>();
    private final Map<Calls, ComplexLinear> complex = new HashMap<>();

    public PassGraphs(Templates templates) {
        this.templates = templates;
    }

    IterationGraph iteration(PassSpec spec, Routine routine) {
        PassShape shape = spec.shape(routine.type());
        PassLayout layout = spec.layout(routine);
        Pass.Inverse inverse = spec.inversion(routine);
        boolean backwards = inverse == Pass.Inverse.TRANSPOSE;
        VectorGraph graph = new VectorGraph(routine.type(), shape.cells());
        OperandVectors operands =
                new OperandVectors(graph, layout, shape, spec.pass().bundle().twoSources());
        for (Body body : layout.bodies()) {
            Nest nest = body.nest();
            int[] x = operands.load(body, backwards ? Operand.Role.TARGET : Operand.Role.SOURCE);
            int[] table = operands.load(body, Operand.Role.TABLE);
            x = nest.group() == 1
                    ? graph.inEveryLane(optimizedSteps(nest, inverse), inputs(x, table))
                    : inGroups(graph, nest, inverse, x, table);
            operands.store(body, backwards ? Operand.Role.SOURCE : Operand.Role.TARGET, x);
        }
        return operands.finish();
    }

    /** A nest's steps as their reference loops have them. Array 0 holds the sources and the targets, and array 1 the table. */
    public Graph steps(Nest nest, Pass.Inverse inverse, boolean fused) {
        return run(calls(nest, inverse, fused, 0, nest.stages().size()));
    }

    /** As {@link #steps}, for statements that call other reference loops on the cells {@code x}. */
    public Graph step(String statements, int cells) {
        return run(new Calls(statements, Primitive.DOUBLE, cells, 0, cells));
    }

    /** Where each lane has one cell of its own, all steps are optimized together. */
    private Graph optimizedSteps(Nest nest, Pass.Inverse inverse) {
        boolean fused = nest.shape().bits() > 0;
        Calls all = calls(nest, inverse, fused, 0, nest.stages().size());
        if (nest.reduction() != null) {
            // Reductions are not linear, and the order of the sums keeps them in range.
            return Optimizer.strictly(run(all));
        }
        return optimized.computeIfAbsent(
                List.of(all, inverse),
                key -> Optimizer.optimize(
                        inverse == Pass.Inverse.TRANSPOSE
                                ? Optimizer.transposed(run(all), cell -> cell.array() == DATA)
                                : run(all),
                        fused));
    }

    /** Where a vector has several cells of one step, each step is vectorised on its own. */
    private int[] inGroups(VectorGraph graph, Nest nest, Pass.Inverse inverse, int[] sources, int[] tables) {
        if (inverse == Pass.Inverse.TRANSPOSE && !nest.stages().isEmpty()) {
            throw new InputException("The pass has steps and a transposed inverse. Give it the packing CELLS.");
        }
        int[] x = sources;
        int used = 0;
        for (int i = 0; i < nest.stages().size(); i++) {
            int[] table =
                    Arrays.copyOfRange(tables, used, used + nest.stages().get(i).tableCells() / nest.group());
            used += table.length;
            boolean constant = nest.packing() == Nest.Packing.COMPLEX && table.length == 0;
            Calls step = calls(nest, constant ? Pass.Inverse.NONE : inverse, true, i, i + 1);
            x = constant
                    ? complex.computeIfAbsent(step, key -> new ComplexLinear(run(step)))
                            .apply(graph, x, inverse == Pass.Inverse.CONJUGATE)
                    : Packer.pack(graph, run(step), nest.group(), inputs(x, table));
        }
        return x;
    }

    /** Each step gets its own part of the table. Between two steps, x is as long as the sources or the targets, whichever are more. */
    private static Calls calls(Nest nest, Pass.Inverse inverse, boolean fused, int first, int end) {
        StringBuilder statements = new StringBuilder("int sign = " + (inverse == Pass.Inverse.CONJUGATE ? 1 : -1)
                + "; boolean fused = " + fused + "; boolean transposed = " + (inverse == Pass.Inverse.TRANSPOSE) + ";");
        int table = 0;
        for (Stage stage : nest.stages().subList(first, end)) {
            String own = "java.util.Arrays.copyOfRange(table, " + table + ", " + (table + stage.tableCells()) + ")";
            statements
                    .append(STEPS)
                    .append(stage.step().referenceLoop().replace("table", own))
                    .append(';');
            table += stage.tableCells();
        }
        int sources = nest.cells(Operand.Role.SOURCE);
        int targets = nest.cells(Operand.Role.TARGET);
        int between = Math.max(sources, targets);
        return new Calls(
                statements.toString(),
                nest.reduction() != null ? Primitive.LONG : Primitive.DOUBLE,
                first == 0 ? sources : between,
                table,
                end == nest.stages().size() ? targets : between);
    }

    private Graph run(Calls calls) {
        int cells = Math.max(calls.sources, calls.targets);
        return written.computeIfAbsent(
                calls,
                key -> templates
                        .inPlace(Script.of(calls.statements), calls.type, cells, cells, calls.table, false)
                        .pruned(
                                cell -> cell.array() == TABLE || cell.index() < calls.sources,
                                cell -> cell.index() < calls.targets));
    }

    private static ToIntFunction<Cell> inputs(int[] x, int[] table) {
        return cell -> (cell.array() == DATA ? x : table)[cell.index()];
    }
}
