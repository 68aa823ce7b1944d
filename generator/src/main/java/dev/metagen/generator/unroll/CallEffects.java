package dev.metagen.generator.unroll;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.Primitive;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.transform.DataType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** What a call leaves its caller beside the cells of its parameters: moved rows, new arrays and a result. */
final class CallEffects {
    private final Interpreter interpreter;
    private final Target target;
    private final int parameters;
    private final List<Buffer> locals = new ArrayList<>();
    private final List<Graph.Output> outputs = new ArrayList<>();
    private final Map<ArrayValue, String> names = new HashMap<>();
    private final Map<ArrayValue, String> rowDeclarations = new HashMap<>();
    private final Set<String> closing = new LinkedHashSet<>();

    CallEffects(Interpreter interpreter, Target target, List<Argument> arguments, Class<?> returns, Value returned) {
        this.interpreter = interpreter;
        this.target = target;
        this.parameters = arguments.size();
        arguments.forEach(this::name);
        List<String> statements = new ArrayList<>();
        arguments.forEach(argument -> moveRows(argument, statements));
        collectResult(returns, returned, statements);
        closing.addAll(statements);
    }

    List<Buffer> locals() {
        return locals;
    }

    /** The cells of the locals. */
    List<Graph.Output> outputs() {
        return outputs;
    }

    String closing() {
        return String.join("", closing);
    }

    private void name(Argument argument) {
        String whole = argument.parameter().name();
        if (argument.value() instanceof ArrayValue array) {
            names.put(array, whole);
        }
        for (int row = 0;
                argument.dimensions().size() == 2 && row < argument.rows().size();
                row++) {
            ArrayValue cells = argument.rows().get(row);
            names.put(cells, whole + "Row" + row);
            rowDeclarations.put(cells, cells.type() + " " + whole + "Row" + row + " = " + whole + "[" + row + "];\n");
        }
    }

    private void moveRows(Argument argument, List<String> statements) {
        for (int row = 0;
                argument.dimensions().size() == 2 && row < argument.rows().size();
                row++) {
            Value now = ((ArrayValue) argument.value()).get(row);
            if (!now.equals(argument.rows().get(row))) {
                statements.add(argument.parameter().name() + "[" + row + "] = " + reference(now) + ";\n");
            }
        }
    }

    private void collectResult(Class<?> type, Value returned, List<String> statements) {
        if (type.isArray() || (type == boolean.class && returned instanceof Value.Whole)) {
            statements.add("return "
                    + (type.isArray() ? reference(returned) : Boolean.toString(returned.equals(Value.TRUE))) + ";\n");
        } else if (type != void.class) {
            if (!statements.isEmpty()) {
                throw target.error(
                        "A method that both moves rows and returns a number is not supported. Copy the rows' cells instead.");
            }
            output(local("result", DataType.of(type), List.of()), 0, returned);
        }
    }

    /** Java for an array that the caller ends up with. One that the method made becomes a local of the kernel. */
    private String reference(Value value) {
        if (value instanceof Value.Broken || (value instanceof ArrayValue either && either.mayBeParameter())) {
            throw target.error(
                    "Which array the caller ends up with depends on the data, and a kernel cannot choose. Copy the cells instead.");
        }
        if (!(value instanceof ArrayValue array)) {
            return "null";
        }
        if (rowDeclarations.containsKey(array)) {
            closing.add(rowDeclarations.get(array));
        }
        if (!names.containsKey(array)) {
            if (array.type().component() instanceof Primitive type) {
                String name = "result" + (locals.isEmpty() ? "" : locals.size());
                int local = local(name, type.dataType(), List.of(array.length()));
                IntStream.range(0, array.length()).forEach(index -> output(local, index, array.get(index)));
                names.put(array, name);
            } else {
                names.put(
                        array,
                        Packing.objects(array).stream()
                                .map(this::reference)
                                .collect(joining(", ", "new " + array.type() + " {", "}")));
            }
        }
        return requireNonNull(names.get(array));
    }

    private int local(String name, DataType type, List<Integer> dimensions) {
        locals.add(new Buffer(name, type, Buffer.Access.WRITE, dimensions, Buffer.Addressing.PLAIN, false));
        return parameters + locals.size() - 1;
    }

    private void output(int array, int index, Value value) {
        outputs.add(new Graph.Output(new Cell(array, index), interpreter.node(value)));
    }
}
