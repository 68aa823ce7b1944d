package dev.metagen.generator.interpret.branches;

import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Either;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Place;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.Primitive;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes one value of two, as a boolean that is data decides. */
public record Merges(Machine machine) {

    public Value not(Value flag) {
        return select(flag, Value.FALSE, Value.TRUE);
    }

    public Value and(Value flag, Value other) {
        return select(flag, other, Value.FALSE);
    }

    public Value or(Value flag, Value other) {
        return select(flag, Value.TRUE, other);
    }

    /** Selects between two values by a flag. The result is {@code Broken} if no single value can represent both. */
    public Value select(Value flag, Value yes, Value no) {
        if (!(flag instanceof Value.Data) || areSame(yes, no)) {
            return flag.equals(Value.FALSE) ? no : yes;
        }
        if (yes.equals(Value.TRUE) && no.equals(Value.FALSE)) {
            return flag;
        }
        if (isNumber(yes) && isNumber(no) && yes.type() == no.type()) {
            Primitive type = (Primitive) yes.type();
            Primitive wide = type == Primitive.BOOLEAN ? type : type.promoted(type);
            return machine.conversions.convert(machine.symbols.share(Op.SELECT, wide, flag, yes, no), type);
        }
        if (yes instanceof ArrayValue a
                && no instanceof ArrayValue b
                && a.type().equals(b.type())
                && a.length() == b.length()) {
            return new ArrayValue(new Either<>(flag, a, b), machine);
        }
        if (yes instanceof ObjectValue a
                && no instanceof ObjectValue b
                && a.type() == b.type()
                && Objects.equals(a.outer(), b.outer())) {
            return new ObjectValue(new Either<>(flag, a, b));
        }
        return yes instanceof Value.Broken
                ? yes
                : no instanceof Value.Broken
                        ? no
                        : new Value.Broken(new Refusal(
                                "What this holds depends on the data, and a kernel can choose only between numbers, arrays of one length, and objects of one class. "
                                        + "Do the work inside the branches, or make tables in the setup option."));
    }

    /** The value after two paths have met. A loop with many exits would otherwise test each of them for each cell. */
    Value merge(PathConditions.Meeting meeting, Value later, Value earlier) {
        if (earlier instanceof Value.Data data && isNumber(later) && later.type() == data.type()) {
            Node node = machine.graph.node(data.node());
            if (node instanceof Node.Operation cast
                    && cast.op() == Op.CAST
                    && cast.type() == data.type().dataType()
                    && data.type().compareTo(Primitive.INT) < 0) {
                node = machine.graph.node(cast.a());
            }
            if (node instanceof Node.Operation choice
                    && choice.op() == Op.SELECT
                    && meeting.implied().contains(new Value.Data(Primitive.BOOLEAN, choice.a()))
                    && choice.b() == machine.symbols.node(later)) {
                return earlier;
            }
        }
        return select(meeting.flag(), later, earlier);
    }

    /** A cell or a field of one of two arrays or objects. */
    public Place place(Value flag, Place yes, Place no) {
        machine.limits.step(1);
        return Place.of(yes.type(), () -> Value.intact(select(flag, yes.get(), no.get())), value -> {
            yes.set(select(flag, value, yes.get()));
            no.set(select(flag, no.get(), value));
        });
    }

    /** Whether two references are one. */
    public Value isSame(Value one, Value other) {
        if (one.equals(other) || one instanceof Value.Null || other instanceof Value.Null) {
            return Value.of(one.equals(other));
        }
        if (one instanceof ObjectValue object && object.either() != null) {
            Either<ObjectValue> either = object.either();
            return select(either.flag(), isSame(either.yes(), other), isSame(either.no(), other));
        }
        if (Stream.of(one, other).anyMatch(value -> value instanceof ArrayValue array && array.either() != null)) {
            throw Refusal.dependsOnData("Which array this compares");
        }
        return other instanceof ObjectValue object && object.either() != null ? isSame(other, one) : Value.FALSE;
    }

    private static boolean areSame(Value one, Value other) {
        if (one instanceof Value.Real a && other instanceof Value.Real b) {
            return a.type() == b.type() && Double.compare(a.value(), b.value()) == 0;
        }
        return one.equals(other);
    }

    public static boolean isNumber(Value value) {
        return value instanceof Value.Whole || value instanceof Value.Real || value instanceof Value.Data;
    }
}
