package dev.metagen.generator.passes;

import dev.metagen.generator.catalogue.Templates;

import dev.metagen.generator.catalogue.Script;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.generator.lanes.ComplexLinear;
import dev.metagen.generator.lanes.OperandVectors;
import dev.metagen.generator.lanes.Packer;
import dev.metagen.generator.lanes.VectorGraph;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.source.Primitive;
import dev.metagen.spec.pass.Body;
import dev.metagen.spec.pass.ModularPass;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Makes the graph of one round of a pass, from the reference loops of its steps. */
public final class PassGraphs {
    /** The arrays of a step's graph. */
    private static final int DATA = 0;

    private static final int TABLE = 1;

    /** Statements of a reference loop, on the cells of one step. */
    private record Stage(String statements, Primitive type, int sources, int table, int targets) {}

    private final Templates templates;

    // Widths and types share most of their graphs.
    private final Map<List<Object>, Graph> optimized = new HashMap<>();
    private final Map<Stage, Graph> written = new HashMap<>();
    private final Map<Stage, ComplexLinear> complex = new HashMap<>();

    public PassGraphs(Templates templates) {
        this.templates = templates;
    }

    public IterationGraph round(PassSpec spec, Routine routine) {
        PassShape shape = spec.shape(routine.type());
        PassLayout layout = spec.layout(routine.type());
        Pass.Inverse inverse = spec.inversion(routine);
        boolean backwards = inverse == Pass.Inverse.TRANSPOSE;
        VectorGraph graph = new VectorGraph(routine.type(), shape.cells());
        OperandVectors operands = new OperandVectors(graph, layout, shape);
        for (Body body : layout.bodies()) {
            Nest nest = body.nest();
            int[] x = operands.load(body, backwards ? Operand.Role.TARGET : Operand.Role.SOURCE);
            int[] table = operands.load(body, Operand.Role.TABLE);
            x = nest.group() == 1
                    ? graph.inEveryLane(wholeStep(nest, inverse), inputs(x, table))
                    : inGroups(graph, nest, inverse, x, table);
            operands.store(body, backwards ? Operand.Role.SOURCE : Operand.Role.TARGET, x);
        }
        return operands.finish();
    }

    /** One step as its reference loop has it. Array 0 holds its sources and its targets, and array 1 its table. */
    public Graph step(Nest nest, Pass.Inverse inverse, boolean fused) {
        return written.computeIfAbsent(
                stage(nest, inverse, fused, templates.stages(nest.pass().name()), true, true), this::run);
    }

    /** As {@link #step}, for statements that call other reference loops on the cells {@code x}. */
    public Graph step(String statements, int cells) {
        return written.computeIfAbsent(new Stage(statements, Primitive.DOUBLE, cells, 0, cells), this::run);
    }

    /** Where each lane has a step of its own, the stages are optimized together. */
    private Graph wholeStep(Nest nest, Pass.Inverse inverse) {
        boolean fused = nest.shape().bits() > 0;
        Stage all = stage(nest, inverse, fused, templates.stages(nest.pass().name()), true, true);
        if (nest.pass() instanceof ModularPass) {
            // Its reductions are not linear, and the order of its sums keeps them in range.
            return Optimizer.strictly(run(all));
        }
        return optimized.computeIfAbsent(
                List.of(all, inverse, fused),
                key -> Optimizer.optimize(
                        inverse == Pass.Inverse.TRANSPOSE
                                ? Optimizer.transposed(run(all), cell -> cell.array() == DATA)
                                : run(all),
                        fused));
    }

    /** Where a vector has several cells of one step, each stage is vectorised on its own. */
    private int[] inGroups(VectorGraph graph, Nest nest, Pass.Inverse inverse, int[] sources, int[] table) {
        List<Templates.Call> calls = templates.stages(nest.pass().name());
        if (inverse == Pass.Inverse.TRANSPOSE && !calls.isEmpty()) {
            throw new InputException(
                    "The pass " + nest.pass().keyword() + " has a transposed inverse. Give it the packing CELLS.");
        }
        int[] x = sources;
        for (int i = 0; i < calls.size(); i++) {
            boolean constant = nest.pass().packing() == StepPass.Packing.COMPLEX
                    && !calls.get(i).arguments().contains("table");
            Stage stage = stage(
                    nest,
                    constant ? Pass.Inverse.NONE : inverse,
                    true,
                    calls.subList(i, i + 1),
                    i == 0,
                    i + 1 == calls.size());
            x = constant
                    ? complex.computeIfAbsent(stage, key -> new ComplexLinear(run(stage)))
                            .apply(graph, x, inverse == Pass.Inverse.CONJUGATE)
                    : Packer.pack(graph, run(stage), nest.group(), inputs(x, table));
        }
        return x;
    }

    /** Between two stages, x is as long as the sources or the targets, whichever are more. */
    private static Stage stage(
            Nest nest, Pass.Inverse inverse, boolean fused, List<Templates.Call> calls, boolean first, boolean last) {
        int sources = nest.cells(Operand.Role.SOURCE);
        int targets = nest.cells(Operand.Role.TARGET);
        int between = Math.max(sources, targets);
        String statements = "int sign = " + (inverse == Pass.Inverse.CONJUGATE ? 1 : -1) + "; boolean fused = "
                + fused + "; boolean transposed = " + (inverse == Pass.Inverse.TRANSPOSE) + ";"
                + calls.stream().map(Templates.Call::statement).collect(joining());
        return new Stage(
                statements,
                nest.pass() instanceof ModularPass ? Primitive.LONG : Primitive.DOUBLE,
                first ? sources : between,
                nest.cells(Operand.Role.TABLE),
                last ? targets : between);
    }

    private Graph run(Stage stage) {
        int cells = Math.max(stage.sources, stage.targets);
        return templates
                .inPlace(Script.of(stage.statements), stage.type, cells, cells, stage.table, false)
                .pruned(
                        cell -> cell.array() == TABLE || cell.index() < stage.sources,
                        cell -> cell.index() < stage.targets);
    }

    private static ToIntFunction<Cell> inputs(int[] x, int[] table) {
        return cell -> (cell.array() == DATA ? x : table)[cell.index()];
    }
}
