package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Place;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Locals;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Static fields and compile-time constants. */
public final class Statics {
    private final Machine machine;
    private final Map<SourceField, Variable> fields = new HashMap<>();
    private final Map<SourceField, Optional<Variable>> constants = new HashMap<>();

    private final Map<SourceField, Variable> stated = new HashMap<>();

    public Statics(Machine machine) {
        this.machine = machine;
    }

    /** Gives a field the value that the freeze option states, from the start of the run. */
    public void state(SourceField field, Value value) {
        stated.put(field, new Variable(field.name(), field.type(), value));
    }

    /** The value that reads of such a field return, whatever its initialiser has assigned. */
    @Nullable
    Place stated(SourceField field) {
        Variable variable = stated.get(field);
        return variable == null
                ? null
                : Place.of(field.type(), variable::get, value -> {
                    if (!machine.taintedState.isPreparing()) {
                        throw Refusal.limit("The method assigns '" + field.name()
                                + "', so the freeze option cannot give it a value. Leave that value out.");
                    }
                });
    }

    public Variable field(SourceField field) {
        Variable constant = constant(field);
        if (constant != null) {
            return constant;
        }
        machine.initializers.complete(field.owner());
        return fields.computeIfAbsent(field, key -> new Variable(key.name(), key.type(), Value.initial(key.type())));
    }

    /** The static fields that have been used. */
    public Map<SourceField, Variable> fields() {
        return fields;
    }

    /** The value of a constant variable (JLS 4.12.4), which exists before any initialiser has run. */
    @Nullable
    public Variable constant(SourceField field) {
        Expression initializer = field.initializer();
        if (initializer == null || !field.isFinal()) {
            return null;
        }
        if (constants.putIfAbsent(field, Optional.empty()) == null) {
            machine.accessLog.use(field.owner());
            Frame frame = new Frame(field.owner(), field.isStatic() ? null : new ObjectValue(field.owner(), null, 0));
            if ((field.type() instanceof Primitive || field.type().equals(ForeignType.STRING))
                    && isConstant(initializer, frame)) {
                Value value = machine.expressions.initialValue(initializer, field.type(), frame);
                constants.put(field, Optional.of(new Variable(field.name(), field.type(), value)));
            }
        }
        return constants.getOrDefault(field, Optional.empty()).orElse(null);
    }

    /** Whether this is a constant expression (JLS 15.29). */
    public boolean isConstant(Expression expression, Frame frame) {
        if (expression instanceof NameExpr name) {
            SourceField field = frame.owner().visibleField(name.getNameAsString());
            if (frame.find(name.getNameAsString()) != null) {
                return Locals.declaration(name).orElse(null) instanceof VariableDeclarator local
                        && local.getParentNode().orElse(null) instanceof VariableDeclarationExpr declaration
                        && declaration.isFinal()
                        && local.getInitializer()
                                .filter(value -> isConstant(value, frame))
                                .isPresent();
            }
            return (field != null
                    ? constant(field) != null
                    : machine.names.importedConstant(name.getNameAsString(), frame.owner()) != null);
        }
        if (expression instanceof FieldAccessExpr access) {
            JavaType type = machine.names.asType(access.getScope(), frame);
            SourceField field = type instanceof SourceClass source ? source.field(access.getNameAsString()) : null;
            return field != null
                    ? constant(field) != null
                    : type instanceof ForeignType foreign
                            && machine.intrinsics.constant(foreign, access.getNameAsString()) != null;
        }
        boolean operator = expression.isBinaryExpr()
                || expression.isUnaryExpr()
                || expression.isEnclosedExpr()
                || expression.isCastExpr()
                || expression.isConditionalExpr();
        return operator
                ? expression.getChildNodes().stream()
                        .allMatch(child -> !(child instanceof Expression operand) || isConstant(operand, frame))
                : expression.isLiteralExpr() && !expression.isNullLiteralExpr();
    }

    ArrayValue enumValues(SourceClass type) {
        List<SourceField> entries = type.enumConstants();
        ArrayValue values = machine.newArray(new ArrayType(type), entries.size());
        for (int i = 0; i < entries.size(); i++) {
            values.set(i, field(entries.get(i)).get());
        }
        return values;
    }
}
