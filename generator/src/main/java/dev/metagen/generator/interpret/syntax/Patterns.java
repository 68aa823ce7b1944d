package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.expr.ComponentPatternExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.BoxType;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourceMethod;
import java.util.List;

/** Matches values against the patterns of {@code instanceof} and of switches. */
public record Patterns(Machine machine) {

    boolean isInstance(InstanceOfExpr check, Frame frame) {
        Value value = machine.expressions.evaluate(check.getExpression(), frame);
        return !(value instanceof Value.Null)
                && (check.getPattern().isPresent()
                        ? matches(check.getPattern().get(), value, frame)
                        : isOf(value, frame.resolve(check.getType())));
    }

    /** In a record pattern, {@code var} stands for the component's type. */
    static JavaType typeOf(TypePatternExpr pattern, Frame frame) {
        if (pattern.getType().isVarType()
                && pattern.getParentNode().orElse(null) instanceof RecordPatternExpr parts
                && frame.resolve(parts.getType()) instanceof SourceClass type) {
            return type.instanceFields()
                    .get(parts.getPatternList().indexOf(pattern))
                    .type();
        }
        return frame.resolve(pattern.getType());
    }

    /** Declares the pattern's variables if the value, which is not null, matches. */
    boolean matches(ComponentPatternExpr pattern, Value value, Frame frame) {
        return matches(pattern, value, ForeignType.OBJECT, frame);
    }

    /** @param declared a pattern that covers this type also matches null */
    private boolean matches(ComponentPatternExpr pattern, Value value, JavaType declared, Frame frame) {
        if (pattern instanceof TypePatternExpr typed) {
            JavaType type = typeOf(typed, frame);
            boolean matches = value instanceof Value.Null ? declared.fits(type) : isOf(value, type);
            if (matches) {
                frame.declare(typed.getNameAsString(), type, value);
            }
            return matches;
        }
        if (!(pattern instanceof RecordPatternExpr parts)) {
            return true;
        }
        if (!(value instanceof ObjectValue object) || !isOf(value, frame.resolve(parts.getType()))) {
            return false;
        }
        List<SourceField> components = object.type().instanceFields();
        for (int i = 0; i < Math.min(components.size(), parts.getPatternList().size()); i++) {
            SourceField component = components.get(i);
            SourceMethod accessor = Calls.choose(object.type(), component.name(), List.of(), frame);
            Value part = accessor != null && accessor.owner() == object.type()
                    ? machine.calls.invoke(accessor, object, List.of())
                    : machine.names.instanceField(object, component).get();
            if (!matches(parts.getPatternList().get(i), part, component.type(), frame)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOf(Value value, JavaType type) {
        return value.type() instanceof Primitive primitive
                ? type == primitive || new BoxType(primitive).fits(type)
                : value.type().fits(type);
    }
}
