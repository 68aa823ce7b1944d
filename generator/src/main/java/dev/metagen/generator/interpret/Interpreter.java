package dev.metagen.generator.interpret;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Rejection;
import dev.metagen.generator.interpret.branches.DataChecks;
import dev.metagen.generator.interpret.fields.FieldAudit;
import dev.metagen.generator.interpret.fields.FieldPaths;
import dev.metagen.generator.interpret.fields.StatedValues;
import dev.metagen.generator.interpret.offsets.Extent;
import dev.metagen.generator.interpret.offsets.Footprint;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Flow;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.FieldUses;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.Snippets;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.text.InputException;
import dev.metagen.verifier.escape.EscapeAnalysis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** One symbolic run: make arrays of unknowns, call methods on them, and take the graph of what they then hold. */
public final class Interpreter {
    private final Machine machine;

    /** @param trace whether to record where each node comes from */
    public Interpreter(Fidelity fidelity, boolean trace) {
        this(fidelity, trace, new FieldUses(), Freeze.NONE);
    }

    /** @param fieldUses keeps what the text shows of fields from one run to the next */
    public Interpreter(Fidelity fidelity, boolean trace, FieldUses fieldUses, Freeze freeze) {
        machine = new Machine(fidelity, trace, fieldUses, freeze);
    }

    /**
     * Assigns the values from the freeze option to their fields, before any code runs. Returns them in the form that a
     * header records.
     */
    public Map<String, String> stateValues(SourceClass owner) {
        return refusing(() -> StatedValues.apply(machine, owner));
    }

    /** Says which int parameters could be offsets, and which arrays have a length that the user has stated. */
    public void hintOffsets(Map<Cell, String> numbers, Collection<String> statedLengths) {
        numbers.forEach(machine.offsetHints::addNumber);
        statedLengths.forEach(machine.offsetHints::addStatedLength);
    }

    /** Java initialises a class before it runs any code that stands in it. */
    public void initialise(SourceClass type) {
        refusing(() -> {
            machine.initializers.trigger(type);
            return type;
        });
    }

    public Findings findings() {
        return machine.findings;
    }

    /** An array that holds what the kernel's array number {@code array} holds on entry. */
    public ArrayValue input(Primitive type, int array, int length) {
        ArrayValue values = zeros(type, length);
        for (int index = 0; index < length; index++) {
            values.set(index, machine.symbols.input(type, new Cell(array, index)));
        }
        return values;
    }

    /**
     * A parameter of a user's method: a number, an array or an array of rows, whose cells are numbered row by row.
     *
     * @param mayHavePitch whether the method has a pitch
     */
    public Value parameter(String name, Primitive type, int array, List<Integer> dimensions, boolean mayHavePitch) {
        if (dimensions.isEmpty()) {
            return machine.symbols.input(type, new Cell(array, 0));
        }
        int columns = dimensions.get(dimensions.size() - 1);
        Extent extent = new Extent(name, columns, dimensions.size() == 1, mayHavePitch);
        IntFunction<Value> row = index -> {
            ArrayValue cells = zeros(type, columns);
            cells.becomeParameter(extent, i -> machine.symbols.input(type, new Cell(array, index * columns + i)));
            return cells;
        };
        if (dimensions.size() == 1) {
            return row.apply(0);
        }
        ArrayValue rows = machine.newArray(new ArrayType(new ArrayType(type)), dimensions.get(0));
        rows.becomeParameter(extent, row);
        return rows;
    }

    /** Whether a value is what a cell of a parameter held on entry. */
    public boolean isInput(Value value, Cell cell) {
        return value instanceof Value.Data data
                && machine.graph.node(data.node()) instanceof Node.Input input
                && input.cell().equals(cell);
    }

    public Footprint footprint(Extent extent) {
        return refusing(extent::footprint);
    }

    /**
     * Runs the code that creates and sets up the method's receiver. If part of that code cannot be interpreted, only
     * the state that it could have changed is tainted.
     */
    public <T> T prepare(Supplier<T> work) {
        return machine.taintedState.preparing(work);
    }

    /** Must be called before each call of a user's method. */
    public void startCall() {
        machine.paths.restart();
        machine.checks.restart();
        machine.limits.restart(machine.graph.size());
        machine.accessLog.start();
        machine.symbols.startCall();
    }

    /**
     * After a call, the exceptions that it throws on bad data. {@link #fault} is the node that selects among them. See
     * {@link Checks}.
     */
    public List<Rejection> rejections() {
        return machine.checks.rejections();
    }

    public int fault() {
        return node(machine.checks.fault());
    }

    /** After a call, the operations that throw by themselves on some data. See {@link Checks}. */
    public List<Graph.Output> throwing() {
        return machine.checks.throwing();
    }

    /** The arguments of the call that was evaluated last. */
    public List<Value> arguments() {
        return machine.calls.outermost();
    }

    /**
     * Runs a call for the second time. If that fails, and the call has read something that the first call wrote, the
     * refusal names that state.
     *
     * @param roots the objects from which fields are named. The receiver's name is empty
     */
    public <T> T repeat(Supplier<T> call, SourceClass owner, Map<String, Value> roots) {
        try {
            return call.get();
        } catch (InputException e) {
            List<Deviation> state = machine.accessLog.state(false, paths(owner, roots));
            throw state.isEmpty()
                    ? e
                    : SourceUnit.error(requireNonNull(state.get(0).place()), Deviation.ofState(state));
        }
    }

    /**
     * After the second call, records a deviation for each field that the kernel could not safely treat as a constant or
     * drop.
     *
     * @param fixed the objects that the arg option has made, by name
     * @param analyser is called only if a field needs it
     */
    public void auditFields(
            SourceClass owner,
            Map<String, Value> roots,
            Map<String, Value> fixed,
            Function<EscapeAnalysis.Scope, EscapeAnalysis> analyser) {
        refusing(() -> {
            FieldPaths paths = paths(owner, roots);
            machine.accessLog.state(true, paths).forEach(machine.findings::add);
            FieldAudit audit = new FieldAudit(machine, analyser);
            audit.run(paths);
            audit.runOnArguments(new FieldPaths(fixed, Map.of(), owner, machine.accessLog));
            return audit;
        });
    }

    private FieldPaths paths(SourceClass owner, Map<String, Value> roots) {
        return new FieldPaths(roots, machine.statics.fields(), owner, machine.accessLog);
    }

    /** Comparisons of an offset were decided for one that a guard has checked, and only those of arrays are. */
    public void refuseLooseOffsets(List<String> guarded) {
        refusing(() -> {
            machine.bounds.requireGuarded(guarded);
            return guarded;
        });
    }

    public int node(Value number) {
        return refusing(() -> machine.symbols.node(number));
    }

    public Graph graph(List<Graph.Output> outputs) {
        return machine.graph.build(outputs);
    }

    public ArrayValue zeros(Primitive type, int length) {
        return refusing(() -> machine.newArray(new ArrayType(type), length));
    }

    /** Runs statements as if they stood in a method of {@code owner} that has these variables, and gives what they return. */
    public Value run(String statements, SourceClass owner, Value self, Map<String, Value> variables) {
        return refusing(() -> {
            int mark = machine.branches.mark();
            Flow flow = machine.statements.run(Snippets.statements(statements), frame(owner, self, variables));
            return machine.branches.result(mark, flow, UnaryOperator.identity());
        });
    }

    /** As {@link #run}, for an expression. */
    public Value evaluate(String expression, SourceClass owner, Value self, Map<String, Value> variables) {
        return refusing(
                () -> machine.expressions.evaluate(Snippets.expression(expression), frame(owner, self, variables)));
    }

    private static Frame frame(SourceClass owner, Value self, Map<String, Value> variables) {
        Frame frame = new Frame(owner, self instanceof ObjectValue object ? object : null);
        frame.becomeOutermost();
        variables.forEach((name, value) -> frame.declare(name, value.type(), value));
        return frame;
    }

    /** The graph that leaves the cells of {@code results} in the kernel's array number {@code array}. */
    public Graph graph(ArrayValue results, int array) {
        List<Graph.Output> outputs = new ArrayList<>();
        for (int index = 0; index < results.length(); index++) {
            outputs.add(new Graph.Output(new Cell(array, index), node(results.get(index))));
        }
        return graph(outputs);
    }

    private <T> T refusing(Supplier<T> action) {
        try {
            return action.get();
        } catch (DataChecks.Failed e) {
            throw machine.checks.last().toInputException();
        } catch (Refusal refusal) {
            throw refusal.toInputException();
        }
    }
}
