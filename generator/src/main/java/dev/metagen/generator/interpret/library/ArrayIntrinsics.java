package dev.metagen.generator.interpret.library;

import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.syntax.Names;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Conversions;
import dev.metagen.generator.interpret.values.Place;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ForeignType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The JDK's methods that copy and fill arrays. They work on symbolic cells as well as on known values. */
public record ArrayIntrinsics(Machine machine) {
    private static final Set<String> METHODS = Set.of(
            "java.lang.System.arraycopy",
            "java.util.Arrays.copyOf",
            "java.util.Arrays.copyOfRange",
            "java.util.Arrays.fill",
            "java.util.Objects.requireNonNull");

    static boolean has(ForeignType owner, String method) {
        return METHODS.contains(owner.name() + "." + method);
    }

    Value call(String method, List<Value> arguments) {
        if (arguments.isEmpty() || arguments.get(0) instanceof Value.Null) {
            throw Refusal.thrown("NullPointerException");
        }
        if (method.equals("requireNonNull")) {
            return arguments.get(0);
        }
        ArrayValue array = Names.array(arguments.get(0));
        return switch (method + "/" + arguments.size()) {
            case "arraycopy/5" ->
                copy(
                        array,
                        arguments.get(1),
                        Names.array(arguments.get(2)),
                        arguments.get(3),
                        length(arguments.get(4)));
            case "copyOf/2" -> copyOfRange(array, 0, length(arguments.get(1)));
            case "copyOfRange/3" -> copyOfRange(array, arguments.get(1), span(arguments.get(1), arguments.get(2)));
            case "fill/2" -> fill(array, Value.of(0), array.observedLength(), arguments.get(1));
            case "fill/4" -> fill(array, arguments.get(1), span(arguments.get(1), arguments.get(2)), arguments.get(3));
            default -> throw Refusal.unsupported("This form of " + method);
        };
    }

    public ArrayValue copyOfRange(ArrayValue array, int from, int to) {
        return copyOfRange(array, Value.of(from), to - from);
    }

    private ArrayValue copyOfRange(ArrayValue array, Value from, int length) {
        ArrayValue copy = machine.newArray(array.type(), length);
        int available = from instanceof Value.Whole start && start.value() + length > array.length()
                ? array.observedLength() - (int) start.value()
                : length;
        copy(array, from, copy, Value.of(0), Math.min(length, available));
        return copy;
    }

    private Value copy(ArrayValue source, Value from, ArrayValue target, Value to, int length) {
        machine.limits.step(nonNegative(length));
        // Read all first, since the ranges may overlap.
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            values.add(cell(source, from, i).get());
        }
        for (int i = 0; i < length; i++) {
            cell(target, to, i).set(values.get(i));
        }
        return Value.NULL;
    }

    private Value fill(ArrayValue array, Value from, int length, Value value) {
        machine.limits.step(nonNegative(length));
        Value converted = machine.conversions.convert(value, array.type().component());
        for (int i = 0; i < length; i++) {
            cell(array, from, i).set(converted);
        }
        return Value.NULL;
    }

    private Place cell(ArrayValue array, Value start, int index) {
        return array.at(machine.operators.arithmetic(Op.ADD, start, Value.of(index)));
    }

    private int span(Value from, Value to) {
        return length(machine.operators.arithmetic(Op.SUB, to, from));
    }

    private static int length(Value length) {
        return Conversions.knownInt(length, "This length");
    }

    private static int nonNegative(int length) {
        if (length < 0) {
            throw Refusal.thrown("an exception for a range of negative length");
        }
        return length;
    }
}
