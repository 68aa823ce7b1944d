package dev.metagen.generator.unroll;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.offsets.Extent;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.Primitive;
import dev.metagen.spec.transform.DataType;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One data parameter of a kernel, during one symbolic call.
 *
 * @param number its place among those
 * @param rows those that it had on entry: none for a number, and one for a plain array
 */
record Argument(Signature.Kept parameter, int number, List<Integer> dimensions, Value value, List<ArrayValue> rows) {
    static Argument of(
            Interpreter interpreter, Signature.Kept kept, int number, List<Integer> dimensions, boolean mayHavePitch) {
        Value value = interpreter.parameter(
                kept.declared(), Primitive.of(DataType.of(kept.type())), number, dimensions, mayHavePitch);
        List<Value> rows =
                dimensions.size() == 2 ? Packing.objects(value) : dimensions.isEmpty() ? List.of() : List.of(value);
        return new Argument(
                kept,
                number,
                dimensions,
                value,
                rows.stream().map(ArrayValue.class::cast).toList());
    }

    @Nullable
    Extent extent() {
        return value instanceof ArrayValue array ? array.extent() : null;
    }

    /** The cells that no longer hold what they did on entry. */
    List<Graph.Output> outputs(Interpreter interpreter) {
        List<Value> cells = rows.stream()
                .flatMap(row -> IntStream.range(0, row.reach()).mapToObj(row::get))
                .toList();
        return IntStream.range(0, cells.size())
                .filter(index -> !interpreter.isInput(cells.get(index), new Cell(number, index)))
                .mapToObj(index -> new Graph.Output(new Cell(number, index), interpreter.node(cells.get(index))))
                .toList();
    }
}
