package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.library.Intrinsics;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Either;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Operators;
import dev.metagen.generator.interpret.values.Place;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import org.jspecify.annotations.Nullable;

/** Finds the variable, field, array cell or type that an expression names. */
public record Names(Machine machine) {

    public static Refusal missingSource(String what) {
        return new Refusal("Cannot find the source of " + what
                + ". Add its file, or its folder or sources jar to the source path.");
    }

    public static ArrayValue array(Value value) {
        if (value instanceof ArrayValue array) {
            return array;
        }
        throw Value.intact(value) instanceof Value.Null ? Refusal.thrown("NullPointerException") : Operators.mistyped();
    }

    Place place(Expression expression, Frame frame) {
        if (expression instanceof NameExpr name) {
            Variable local = frame.find(name.getNameAsString());
            return local != null ? machine.paths.guarded(local, -1) : unqualifiedField(name.getNameAsString(), frame);
        }
        if (expression instanceof ArrayAccessExpr access) {
            Value array = machine.expressions.evaluate(access.getName(), frame);
            Value index = machine.expressions.evaluate(access.getIndex(), frame);
            return array(array).at(index);
        }
        if (expression instanceof FieldAccessExpr access) {
            return qualifiedField(access, frame);
        }
        if (expression instanceof EnclosedExpr enclosed) {
            return place(enclosed.getInner(), frame);
        }
        throw Operators.mistyped();
    }

    /** The object that {@code this}, {@code Outer.this} or {@code super} stands for. */
    ObjectValue self(Expression expression, Frame frame) {
        SourceClass named = selfType(expression, frame);
        return frame.enclosing(type -> type == named);
    }

    /** The class whose instance is meant. {@code Interface.super} means this one. */
    static SourceClass selfType(Expression expression, Frame frame) {
        SourceClass named = qualifier(expression, frame);
        return named == null || (named.isInterface() && expression.isSuperExpr()) ? frame.owner() : named;
    }

    static @Nullable JavaType superType(Expression expression, Frame frame) {
        SourceClass named = qualifier(expression, frame);
        return named != null && named.isInterface()
                ? named
                : selfType(expression, frame).superclass();
    }

    private static @Nullable SourceClass qualifier(Expression self, Frame frame) {
        return (self.isThisExpr()
                                        ? self.asThisExpr().getTypeName()
                                        : self.asSuperExpr().getTypeName())
                                .map(name -> frame.owner().scope().find(name.asString()))
                                .orElse(null)
                        instanceof SourceClass type
                ? type
                : null;
    }

    /** A constant of the JDK that a simple name means through a static import. */
    @Nullable
    Value importedConstant(String name, SourceClass owner) {
        for (JavaType imported : owner.imports().staticOwners(name)) {
            Value constant =
                    imported instanceof ForeignType foreign ? machine.intrinsics.constant(foreign, name) : null;
            if (constant != null) {
                return constant;
            }
        }
        return null;
    }

    /** The type that an expression before a dot names, or null if it is a value. Variables come first, as in Java. */
    @Nullable
    public JavaType asType(Expression scope, Frame frame) {
        Expression first = scope;
        while (first instanceof FieldAccessExpr access) {
            first = access.getScope();
        }
        if (!(first instanceof NameExpr name)
                || frame.find(name.getNameAsString()) != null
                || frame.owner().visibleField(name.getNameAsString()) != null) {
            return null;
        }
        return frame.owner().scope().find(dotted(scope));
    }

    private static String dotted(Expression name) {
        return name instanceof FieldAccessExpr access
                ? dotted(access.getScope()) + "." + access.getNameAsString()
                : name.asNameExpr().getNameAsString();
    }

    private Place unqualifiedField(String name, Frame frame) {
        SourceField field = frame.owner().visibleField(name);
        if (field != null) {
            return field.isStatic()
                    ? staticField(field)
                    : instanceField(frame.enclosing(type -> type.field(name) == field), field);
        }
        Value constant = importedConstant(name, frame.owner());
        if (constant == null) {
            throw Refusal.unknownName(name, frame.owner());
        }
        return readOnly(constant);
    }

    private Place qualifiedField(FieldAccessExpr access, Frame frame) {
        String name = access.getNameAsString();
        JavaType type = asType(access.getScope(), frame);
        if (type instanceof ForeignType foreign) {
            Value constant = machine.intrinsics.constant(foreign, name);
            if (constant == null) {
                throw Intrinsics.unavailable(foreign, name);
            }
            return readOnly(constant);
        }
        Value target = type == null ? machine.expressions.evaluate(access.getScope(), frame) : Value.NULL;
        if (target instanceof ArrayValue array && name.equals("length")) {
            return readOnly(Value.of(array.observedLength()));
        }
        // Fields are not virtual: the declared type decides which of two fields of one name is meant.
        type = type != null ? type : machine.staticTypes.ofReceiver(access.getScope(), target, frame);
        SourceField field = type instanceof SourceClass source ? source.field(name) : null;
        if (field != null && field.isStatic()) {
            return staticField(field);
        }
        if (field != null && target instanceof ObjectValue object) {
            return instanceField(object, field);
        }
        throw target instanceof Value.Null && (field != null || !(type instanceof SourceClass))
                ? Refusal.thrown("NullPointerException")
                : missingSource("'" + name + "' in " + type);
    }

    /** The class is initialised when the field is used, which in an assignment is after the value has been computed. */
    private Place staticField(SourceField field) {
        Place stated = machine.statics.stated(field);
        if (stated != null) {
            machine.initializers.trigger(field.owner());
            return stated;
        }
        return Place.of(
                field.type(),
                () -> unspoilt(machine.statics.field(field), field, -1).get(),
                value -> {
                    Variable variable = machine.statics.field(field);
                    machine.initializers.allowWrite(field);
                    watched(variable, -1).set(value);
                });
    }

    Place instanceField(ObjectValue object, SourceField field) {
        Either<ObjectValue> either = object.either();
        if (either != null) {
            return machine.merges.place(
                    either.flag(), instanceField(either.yes(), field), instanceField(either.no(), field));
        }
        Place stated = machine.statics.stated(field);
        Place constant = stated != null ? stated : machine.statics.constant(field);
        return constant != null ? constant : unspoilt(object.field(field), field, object.born());
    }

    /** If a field of numbers is broken, the refusal at its read says how to do without its initialiser. */
    private Place unspoilt(Variable variable, SourceField field, int born) {
        if (variable.peek() instanceof Value.Broken broken) {
            broken.cause().taints(field);
        }
        return watched(variable, born);
    }

    private Place watched(Variable field, int born) {
        Place place = machine.paths.guarded(field, born);
        return machine.accessLog.isWatching(Math.max(0, born)) && !machine.accessLog.isAdapted(field)
                ? machine.accessLog.watch(place, field, 0, "The field '" + field.name() + "'")
                : place;
    }

    private static Place readOnly(Value value) {
        return new Variable("", value.type(), value);
    }
}
