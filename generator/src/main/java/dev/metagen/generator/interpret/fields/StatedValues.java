package dev.metagen.generator.interpret.fields;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.expr.Expression;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Operators;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.Snippets;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The values that the freeze option gives to fields, as in {@code DEBUG=false}. */
public final class StatedValues {
    private StatedValues() {}

    public static boolean takes(SourceField field) {
        return field.type() instanceof Primitive
                || field.type().equals(ForeignType.STRING)
                || (field.type() instanceof SourceClass type
                        && !type.enumConstants().isEmpty());
    }

    /** Assigns each field its value, and returns the values in the form that a kernel's header records. */
    public static Map<String, String> apply(Machine machine, SourceClass owner) {
        Map<String, String> texts = new TreeMap<>();
        machine.freeze.values().forEach((field, text) -> {
            if (!takes(field) || machine.statics.constant(field) != null) {
                throw new InputException(
                        "The freeze option can give a value only to a number, a string or an enum that is "
                                + "no compile-time constant, and '" + field.name() + "' is none. Leave the value out.");
            }
            Value value = value(machine, field, text, new Frame(owner, null));
            machine.statics.state(field, value);
            texts.put(
                    field.qualifiedName(),
                    value instanceof ObjectValue object
                            ? requireNonNull(object.constant()).name()
                            : value instanceof Value.Whole whole && whole.type() != Primitive.BOOLEAN
                                    ? Long.toString(whole.value())
                                    : Operators.text(value));
            machine.findings.assumptions().add("It takes the field " + field + " to be " + text + ".");
        });
        return texts;
    }

    private static Value value(Machine machine, SourceField field, String text, Frame frame) {
        if (field.type() instanceof SourceClass type) {
            List<String> names =
                    type.enumConstants().stream().map(SourceField::name).toList();
            String name = text.substring(text.lastIndexOf('.') + 1);
            if (!names.contains(name)) {
                throw Keyword.unknown("value of " + field.name(), name, names);
            }
            return machine.statics
                    .field(type.enumConstants().get(names.indexOf(name)))
                    .get();
        }
        if (field.type().equals(ForeignType.STRING) && !text.startsWith("\"")) {
            return new Value.Text(text);
        }
        Expression given = Snippets.expression(text);
        Value value =
                machine.statics.isConstant(given, frame) ? machine.expressions.evaluate(given, frame) : Value.NULL;
        Value converted = value.type() instanceof Primitive from
                        && field.type() instanceof Primitive to
                        && (from == Primitive.BOOLEAN) == (to == Primitive.BOOLEAN)
                ? machine.conversions.convert(value, to)
                : value;
        boolean changed = converted instanceof Value.Whole whole
                && !(value instanceof Value.Whole same && same.value() == whole.value());
        if (changed || !converted.type().equals(field.type())) {
            throw new InputException("'" + text + "' is not a constant of the type " + field.type()
                    + ". Give the freeze option such a value for '" + field.name() + "'.");
        }
        return converted;
    }
}
