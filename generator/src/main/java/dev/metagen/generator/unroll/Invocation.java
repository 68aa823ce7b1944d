package dev.metagen.generator.unroll;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.interpret.ArrayValue;
import dev.metagen.generator.interpret.Extent;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.Value;
import dev.metagen.generator.source.Primitive;
import dev.metagen.verifier.spec.Buffer;
import dev.metagen.verifier.spec.DataType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One symbolic call of a user's method, and all that its caller holds afterwards. */
final class Invocation {
    private final Interpreter interpreter;
    private final Target target;
    private final Signature signature;
    private final List<Buffer> buffers = new ArrayList<>();
    private final List<Buffer> locals = new ArrayList<>();
    private final List<Graph.Output> outputs = new ArrayList<>();
    private final Map<ArrayValue, String> names = new HashMap<>();
    private final Map<ArrayValue, String> rowDeclarations = new HashMap<>();
    private final Set<String> closing = new LinkedHashSet<>();

    /** A data parameter as it was on entry. Rows are empty for a number, and one for a plain array. */
    private record Argument(
            Signature.Kept parameter,
            List<Integer> dimensions,
            Value value,
            List<ArrayValue> rows,
            List<Value> cells) {}

    /** @param dimensions for each data parameter */
    Invocation(
            Interpreter interpreter,
            Target target,
            Signature signature,
            Bindings bindings,
            Value receiver,
            int n,
            List<List<Integer>> dimensions) {
        this.interpreter = interpreter;
        this.target = target;
        this.signature = signature;
        List<Argument> arguments = IntStream.range(0, dimensions.size())
                .mapToObj(i -> argument(i, dimensions.get(i)))
                .toList();
        Map<String, Value> variables = new HashMap<>(Map.of("n", Value.of(n)));
        for (int i = 0; i < signature.kept().size(); i++) {
            Signature.Kept kept = signature.kept().get(i);
            Signature.Kept source = signature.named(bindings.aliases().getOrDefault(kept.declared(), kept.declared()));
            variables.put(
                    "$" + i,
                    kept.role() == Signature.Role.OFFSET
                            ? new Value.Offset(kept.declared(), 0)
                            : arguments.get(signature.data().indexOf(source)).value());
        }
        Value returned = interpreter.evaluate(signature.call(), target.owner(), receiver, variables);
        arguments.forEach(this::collect);
        List<String> statements = new ArrayList<>();
        arguments.forEach(argument -> moveRows(argument, statements));
        collectResult(returned, statements);
        closing.addAll(statements);
    }

    List<Buffer> buffers() {
        return buffers;
    }

    List<Buffer> locals() {
        return locals;
    }

    List<Graph.Output> outputs() {
        return outputs;
    }

    Set<ArrayValue> arrays() {
        return names.keySet();
    }

    String closing() {
        return String.join("", closing);
    }

    private Argument argument(int array, List<Integer> dimensions) {
        Signature.Kept kept = signature.data().get(array);
        Value value = interpreter.parameter(kept.declared(), Primitive.of(DataType.of(kept.type())), array, dimensions);
        List<ArrayValue> rows = new ArrayList<>();
        if (value instanceof ArrayValue whole) {
            names.put(whole, kept.name());
            rows.addAll(
                    dimensions.size() == 1
                            ? List.of(whole)
                            : cells(whole).map(ArrayValue.class::cast).toList());
        }
        for (int row = 0; dimensions.size() == 2 && row < rows.size(); row++) {
            String name = kept.name() + "Row" + row;
            names.put(rows.get(row), name);
            rowDeclarations.put(
                    rows.get(row), rows.get(row).type() + " " + name + " = " + kept.name() + "[" + row + "];\n");
        }
        return new Argument(
                kept,
                dimensions,
                value,
                rows,
                rows.stream().flatMap(Invocation::cells).toList());
    }

    private void collect(Argument argument) {
        List<Value> after = argument.rows().stream().flatMap(Invocation::cells).toList();

        for (int index = 0; index < after.size(); index++) {
            if (!after.get(index).equals(argument.cells().get(index))) {
                output(buffers.size(), index, after.get(index));
            }
        }
        Extent extent = argument.value() instanceof ArrayValue array ? array.extent() : null;
        String offset = extent == null || extent.offset().isEmpty()
                ? ""
                : signature.named(extent.offset()).name();
        buffers.add(new Buffer(
                argument.parameter().name(),
                DataType.of(argument.parameter().type()),
                extent != null && extent.isStoredTo() ? Buffer.Access.UPDATE : Buffer.Access.READ,
                argument.dimensions(),
                new Buffer.Addressing(offset, "", 1),
                extent != null && extent.isExact()));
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

    private void collectResult(Value returned, List<String> statements) {
        Class<?> type = signature.returns();
        if (type.isArray() || type == boolean.class) {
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
                        cells(array).map(this::reference).collect(joining(", ", "new " + array.type() + " {", "}")));
            }
        }
        return requireNonNull(names.get(array));
    }

    private int local(String name, DataType type, List<Integer> dimensions) {
        locals.add(new Buffer(name, type, Buffer.Access.WRITE, dimensions, Buffer.Addressing.PLAIN, false));
        return buffers.size() + locals.size() - 1;
    }

    private void output(int array, int index, Value value) {
        outputs.add(new Graph.Output(new Cell(array, index), interpreter.node(value)));
    }

    private static Stream<Value> cells(ArrayValue array) {
        return IntStream.range(0, array.length()).mapToObj(array::get);
    }
}
