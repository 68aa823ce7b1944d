package dev.metagen.generator.interpret.values;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.offsets.Offsets;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;

/** Java's casts, which also serve assignment and promotion. */
public record Conversions(Machine machine) {

    public Value convert(Value value, JavaType target) {
        if (value.type() == target
                || !(target.unboxed() instanceof Primitive type)
                || value.type() == type
                || value instanceof Value.Null
                || value instanceof Value.Broken) {
            return value;
        }
        if (value instanceof Value.Data data && type.isNumeric()) {
            // A narrow integer is already an int to the JVM.
            boolean free =
                    !type.isFloating() && type != Primitive.LONG && data.type().fits(type);
            return free ? new Value.Data(type, data.node()) : machine.symbols.apply(Op.CAST, type, data);
        }
        if (value instanceof Value.Whole whole) {
            long number = whole.value();
            return type.isFloating()
                    ? machine.reals.of(
                            type, type == Primitive.FLOAT ? (float) number : (double) number, Constant.of(number))
                    : narrowed(type, number);
        }
        if (value instanceof Value.Real real) {
            return type.isFloating()
                    ? machine.reals.of(type, real.value(), real.exact())
                    : narrowed(type, type == Primitive.LONG ? (long) real.value() : (int) real.value());
        }
        throw value instanceof Value.Offset offset ? Offsets.misused(offset) : Operators.mistyped();
    }

    public static Value.Whole narrowed(Primitive type, long number) {
        return new Value.Whole(type, type.isNumeric() ? type.dataType().narrow(number) : number);
    }

    /** @param what names the value in the message if it is not known */
    public static int knownInt(Value value, String what) {
        if (value instanceof Value.Whole whole) {
            return (int) whole.value();
        }
        if (Value.intact(value) instanceof Value.Offset offset) {
            throw Offsets.misused(offset);
        }
        throw value instanceof Value.Data ? Refusal.dependsOnData(what) : Operators.mistyped();
    }
}
