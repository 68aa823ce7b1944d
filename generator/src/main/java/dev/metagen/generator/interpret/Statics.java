package dev.metagen.generator.interpret;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Static fields, compile-time constants, and the initialisers of classes and objects. */
final class Statics {
    private final Machine machine;
    private final Map<SourceField, Variable> fields = new HashMap<>();
    private final Map<SourceField, Optional<Variable>> constants = new HashMap<>();
    private final Set<SourceClass> initialised = new HashSet<>();

    Statics(Machine machine) {
        this.machine = machine;
    }

    /** A class is initialised when the first of its fields is needed, so tables that nobody reads cost nothing. */
    Variable field(SourceField field) {
        Variable constant = constant(field);
        if (constant != null) {
            return constant;
        }
        initialise(field.owner());
        return fields.computeIfAbsent(field, key -> new Variable(key.name(), key.type(), Value.initial(key.type())));
    }

    /** The static fields that have been used. */
    Map<SourceField, Variable> fields() {
        return fields;
    }

    /** The value of a constant variable (JLS 4.12.4), which exists before any initialiser has run. */
    @Nullable
    Variable constant(SourceField field) {
        Expression initializer = field.initializer();
        if (initializer == null || !field.isFinal()) {
            return null;
        }
        if (constants.putIfAbsent(field, Optional.empty()) == null) {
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
    boolean isConstant(Expression expression, Frame frame) {
        if (expression instanceof NameExpr name) {
            SourceField field = Names.visibleField(name.getNameAsString(), frame.owner());
            return frame.find(name.getNameAsString()) == null
                    && (field != null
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
        List<SourceField> entries = enumConstants(type);
        ArrayValue values = machine.newArray(new ArrayType(type), entries.size());
        for (int i = 0; i < entries.size(); i++) {
            values.set(i, field(entries.get(i)).get());
        }
        return values;
    }

    private static List<SourceField> enumConstants(SourceClass type) {
        return type.declaredFields().stream()
                .filter(field -> field.declaration() instanceof EnumConstantDeclaration)
                .toList();
    }

    void initialise(SourceClass type) {
        if (!initialised.add(type)) {
            return;
        }
        if (type.superclass() instanceof SourceClass parent) {
            initialise(parent);
        }
        for (SourceField constant : enumConstants(type)) {
            field(constant).set(machine.construction.createConstant(constant, new Frame(type, null)));
        }
        runInitializers(type, null);
    }

    /** Runs the field initialisers and blocks of an object, or the static ones if there is no object. */
    void runInitializers(SourceClass type, @Nullable ObjectValue object) {
        boolean statics = object == null;
        for (BodyDeclaration<?> member : type.members()) {
            if (member instanceof InitializerDeclaration block && block.isStatic() == statics) {
                attempt(block, type, object, () -> machine.statements.run(block.getBody(), new Frame(type, object)));
            } else if (member instanceof FieldDeclaration declaration) {
                for (VariableDeclarator variable : declaration.getVariables()) {
                    SourceField field = Objects.requireNonNull(type.field(variable.getNameAsString()));
                    Expression initializer = field.initializer();
                    if (initializer != null && field.isStatic() == statics && constant(field) == null) {
                        attempt(
                                variable,
                                type,
                                object,
                                () -> storage(field, object)
                                        .set(machine.expressions.initialValue(
                                                initializer, field.type(), new Frame(type, object))));
                    }
                }
            }
        }
    }

    /** Real classes set up loggers and the like. Such a failure spoils only the fields that it could have touched. */
    private void attempt(Node initializer, SourceClass type, @Nullable ObjectValue object, Runnable action) {
        try {
            action.run();
        } catch (Refusal refusal) {
            if (refusal.isFatal()) {
                throw refusal.at(initializer);
            }
            Set<String> names = new HashSet<>();
            mentioned(initializer, type, names);
            for (SourceField field : type.declaredFields()) {
                if (names.contains(field.name()) && field.isStatic() == (object == null) && constant(field) == null) {
                    storage(field, object).set(new Value.Broken(refusal.at(initializer)));
                }
            }
        }
    }

    private static void mentioned(Node code, SourceClass type, Set<String> names) {
        code.findAll(SimpleName.class).forEach(name -> names.add(name.asString()));
        for (MethodCallExpr call : code.findAll(MethodCallExpr.class)) {
            if (names.add(call.getNameAsString() + "()")) {
                type.methods(call.getNameAsString()).forEach(method -> mentioned(method.declaration(), type, names));
            }
        }
    }

    private Variable storage(SourceField field, @Nullable ObjectValue object) {
        return object == null ? field(field) : object.field(field);
    }
}
