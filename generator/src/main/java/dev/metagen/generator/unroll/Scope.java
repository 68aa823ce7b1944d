package dev.metagen.generator.unroll;

import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.text.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The user's class at one size, after its set-up: where the texts of options and wirings are run. */
record Scope(Interpreter interpreter, SourceClass owner, Value receiver, Map<String, Value> variables) {
    Scope with(String name, Value value) {
        Map<String, Value> more = new HashMap<>(variables);
        more.put(name, value);
        return new Scope(interpreter, owner, receiver, more);
    }

    Value evaluate(String expression) {
        return interpreter.evaluate(expression, owner, receiver, variables);
    }

    Value run(String statements) {
        return interpreter.run(statements, owner, receiver, variables);
    }

    String name(JavaType type) {
        return owner.scope().name(type);
    }

    /** The lengths of an array, from the text of the length option. */
    List<Integer> dimensions(String array, int rank, String text) {
        ArrayValue values = (ArrayValue) evaluate("new long[] {" + text + "}");
        long[] lengths = IntStream.range(0, values.length())
                .mapToLong(i -> values.get(i) instanceof Value.Whole whole ? whole.value() : -1)
                .toArray();
        if (lengths.length != rank
                || LongStream.of(lengths).anyMatch(length -> length < 0 || length > UserSpec.MAX_CELLS)
                || LongStream.of(lengths).reduce(1, (a, b) -> a * b) > UserSpec.MAX_CELLS) {
            throw new InputException("The length of '" + array + "' is " + Arrays.toString(lengths) + ", but must be "
                    + (rank == 1 ? "one number" : "two numbers, such as 2,n,") + " for 0 to " + UserSpec.MAX_CELLS
                    + " cells. Set it with the length option.");
        }
        return LongStream.of(lengths).mapToObj(length -> (int) length).toList();
    }
}
