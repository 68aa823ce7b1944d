package dev.metagen.generator.interpret.library;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.Either;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.spec.user.FieldAdapter;
import java.util.List;

/** The two methods by which a {@link FieldAdapter} reaches fields. */
public record FieldAccessors(Machine machine) {

    public static boolean has(MethodCallExpr call) {
        return call.getNameAsString().equals(FieldAdapter.GET)
                || call.getNameAsString().equals(FieldAdapter.SET);
    }

    public Value call(List<Value> arguments, Frame frame) {
        String name = ((Value.Text) arguments.get(1)).value();
        Value owner = arguments.get(0);
        if (owner instanceof ObjectValue object && object.either() != null) {
            Either<ObjectValue> either = object.either();
            return Value.intact(machine.merges.select(
                    either.flag(),
                    call(List.of(either.yes(), arguments.get(1)), frame),
                    call(List.of(either.no(), arguments.get(1)), frame)));
        }
        Variable field = variable(owner, name, frame);
        if (arguments.size() == 2) {
            machine.accessLog.pass(field);
            // A field whose initialiser has failed can still receive the caller's data.
            return field.peek() instanceof Value.Broken && !machine.accessLog.isAdapted(field)
                    ? Value.NULL
                    : field.get();
        }
        machine.accessLog.wire(field);
        field.set(arguments.get(2));
        return Value.NULL;
    }

    private Variable variable(Value owner, String name, Frame frame) {
        if (owner instanceof Value.Text text
                && frame.owner().imports().qualified(text.value().replace('$', '.')) instanceof SourceClass type) {
            return machine.statics.field(requireNonNull(type.field(name)));
        }
        SourceField field = owner instanceof ObjectValue object ? object.type().instanceField(name) : null;
        if (field == null) {
            throw new Refusal("An object that should hold the data '" + name + "' is "
                    + (owner instanceof Value.Null ? "null" : "of another class")
                    + ". Name the data in a way that holds before and after the call.");
        }
        return ((ObjectValue) owner).field(field);
    }
}
