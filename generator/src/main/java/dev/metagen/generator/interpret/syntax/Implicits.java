package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Conversions;
import dev.metagen.generator.interpret.values.Either;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods that Java declares on its own: of arrays, strings, records, enums and boxes. */
public record Implicits(Machine machine) {

    Value call(Value target, @Nullable JavaType type, String name, List<Value> arguments) {
        if (target instanceof ArrayValue array && name.equals("clone")) {
            return machine.arrays.copyOfRange(array, 0, array.observedLength());
        }
        if (target instanceof Value.Text text && name.equals("length")) {
            return Value.of(text.value().length());
        }
        if (target instanceof Value.Text text && name.equals("charAt") && arguments.size() == 1) {
            int index = Conversions.knownInt(arguments.get(0), "This index");
            if (index < 0 || index >= text.value().length()) {
                throw Refusal.thrown("StringIndexOutOfBoundsException");
            }
            return new Value.Whole(Primitive.CHAR, text.value().charAt(index));
        }
        if (target instanceof ObjectValue object && object.either() != null) {
            Either<ObjectValue> either = object.either();
            return Value.intact(machine.merges.select(
                    either.flag(),
                    call(either.yes(), type, name, arguments),
                    call(either.no(), type, name, arguments)));
        }
        SourceField constant = target instanceof ObjectValue object ? object.constant() : null;
        if (name.equals("equals") && arguments.size() == 1 && (constant != null || target instanceof Value.Text)) {
            return machine.merges.isSame(target, arguments.get(0));
        }
        if (constant != null && (name.equals("name") || name.equals("ordinal"))) {
            return name.equals("name")
                    ? new Value.Text(constant.name())
                    : Value.of(constant.owner().declaredFields().indexOf(constant));
        }
        if (type instanceof SourceClass source) {
            return ofClass(target, source, name);
        }
        if (target.type() instanceof Primitive primitive) {
            return ofBox(target, primitive, name, arguments);
        }
        throw target instanceof Value.Null
                ? Refusal.thrown("NullPointerException")
                : Refusal.unsupported("The call of " + name + " on a " + target.type());
    }

    private Value ofClass(Value target, SourceClass source, String name) {
        SourceField component = source.field(name);
        if (source.declaration() instanceof RecordDeclaration
                && component != null
                && target instanceof ObjectValue object) {
            return object.field(component).get();
        }
        if (source.declaration() instanceof EnumDeclaration && name.equals("values")) {
            return machine.statics.enumValues(source);
        }
        if (name.matches("getClass|hashCode|toString|equals|clone")) {
            throw Refusal.unsupported("The call of Object." + name);
        }
        throw source.isStub()
                ? Refusal.lackingCode(source)
                : Names.missingSource("a method " + name + " of " + source + " that takes these arguments");
    }

    /** Most are the static method of the same name, with the box as its first argument. */
    private Value ofBox(Value box, Primitive type, String name, List<Value> arguments) {
        if (name.endsWith("Value")) {
            JavaType unboxed = Primitive.named(name.substring(0, name.length() - "Value".length()));
            return machine.conversions.convert(box, unboxed == null ? type : unboxed);
        }
        if (name.equals("equals") && arguments.size() == 1) {
            Value other = arguments.get(0);
            return other.type() != type
                    ? Value.FALSE
                    : type.isFloating()
                            ? machine.operators.binary(
                                    BinaryExpr.Operator.EQUALS, ofBox(box, type, "compareTo", arguments), Value.of(0))
                            : machine.operators.binary(BinaryExpr.Operator.EQUALS, box, other);
        }
        return machine.intrinsics.call(
                new ForeignType(type.box().getName()),
                name.equals("compareTo") ? "compare" : name,
                Stream.concat(Stream.of(box), arguments.stream()).toList());
    }
}
