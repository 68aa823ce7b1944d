package dev.metagen.generator.interpret;

import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.Inheritance;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourceMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the method that a call means, and runs it. */
final class Calls {
    private final Machine machine;
    private final Map<List<Object>, SourceMethod> implementations = new HashMap<>();

    Calls(Machine machine) {
        this.machine = machine;
    }

    Value call(MethodCallExpr call, Frame frame) {
        String name = call.getNameAsString();
        Expression scope = call.getScope().orElse(null);
        // Libraries ask this to choose between serial and parallel code, and a kernel runs on one thread.
        if (name.equals("availableProcessors")
                && scope instanceof MethodCallExpr runtime
                && runtime.getScope()
                        .map(type -> machine.names.asType(type, frame))
                        .equals(Optional.of(new ForeignType("java.lang.Runtime")))) {
            machine.findings.assumptions().add("It takes the number of processors to be 1.");
            return Value.of(1);
        }
        JavaType owner = scope == null ? declaringType(name, frame.owner()) : machine.names.asType(scope, frame);
        if (scope == null && owner == null) {
            return implicit(frame.self() == null ? Value.NULL : frame.self(), frame.owner(), name, List.of());
        }
        Value target = scope != null && owner == null ? machine.expressions.evaluate(scope, frame) : Value.NULL;
        if (owner instanceof ForeignType foreign) {
            Intrinsics.requireAvailable(foreign, name);
            return machine.intrinsics.call(foreign, name, machine.expressions.evaluateAll(call.getArguments(), frame));
        }
        List<Value> arguments = machine.expressions.evaluateAll(call.getArguments(), frame);
        JavaType type = owner != null || scope == null ? owner : machine.staticTypes.ofReceiver(scope, target, frame);
        SourceMethod method = type instanceof SourceClass source
                ? choose(source, name, types(call.getArguments(), arguments, frame), frame)
                : null;
        if (method == null) {
            return implicit(target, type, name, arguments);
        }
        if (method.isStatic()) {
            machine.initializers.trigger(method.owner());
            return invoke(method, null, arguments);
        }
        Value receiver = scope == null ? frame.enclosing(around -> around == type) : target;
        if (!(receiver instanceof ObjectValue object)) {
            throw Refusal.thrown("NullPointerException");
        }
        if (scope != null && scope.isSuperExpr()) {
            return invoke(method, object, arguments);
        }
        SourceMethod chosen = implementations.computeIfAbsent(
                List.of(method, object.type()), key -> Inheritance.implementation(method, object.type()));
        return isAccessor(object.type(), chosen)
                ? implicit(object, object.type(), name, arguments)
                : invoke(chosen, object, arguments);
    }

    static @Nullable SourceMethod choose(SourceClass type, String name, List<JavaType> arguments, Frame frame) {
        List<SourceMethod> methods = type.methods(name);
        return Overloads.choose(
                methods.size() == 1
                        ? methods
                        : methods.stream()
                                .filter(method -> method.isAccessibleFrom(frame.owner()))
                                .toList(),
                arguments);
    }

    /** A record's own accessor overrides an interface's method. */
    private static boolean isAccessor(SourceClass type, SourceMethod inherited) {
        SourceField component =
                inherited.owner() != type && inherited.parameterTypes().isEmpty() ? type.field(inherited.name()) : null;
        return component != null && component.declaration() instanceof Parameter;
    }

    /** The declared types of evaluated arguments, by which Java chooses among overloads. */
    List<JavaType> types(List<Expression> expressions, List<Value> arguments, Frame frame) {
        List<JavaType> types = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            types.add(machine.staticTypes.of(expressions.get(i), arguments.get(i), frame));
        }
        return types;
    }

    /** The class, enclosing class or static import that has a method of this name. */
    @Nullable
    JavaType declaringType(String name, SourceClass caller) {
        for (SourceClass type = caller; type != null; type = type.enclosing()) {
            if (!type.methods(name).isEmpty()) {
                return type;
            }
        }
        for (JavaType imported : caller.imports().staticOwners(name)) {
            if (imported instanceof SourceClass source
                    ? !source.methods(name).isEmpty()
                    : Intrinsics.isAvailable((ForeignType) imported, name)) {
                return imported;
            }
        }
        return null;
    }

    Value invoke(SourceMethod method, @Nullable ObjectValue self, List<Value> arguments) {
        BlockStmt body = method.body();
        if (body == null) {
            throw method.owner().isOutline()
                    ? Refusal.lackingCode(method.owner())
                    : Refusal.unsupported("A call of the native or abstract method " + method);
        }
        Frame frame = enter(method, self, arguments);
        try {
            return machine.conversions.convert(
                    machine.statements.run(body, frame).value(), method.returnType());
        } finally {
            leave();
        }
    }

    /** Starts a call. It must be paired with {@link #leave}. */
    Frame enter(SourceMethod method, @Nullable ObjectValue self, List<Value> arguments) {
        Frame frame = new Frame(method.owner(), self);
        List<JavaType> types = method.parameterTypes();
        int fixed = Overloads.gathers(method, arguments) ? types.size() - 1 : types.size();
        for (int i = 0; i < fixed; i++) {
            frame.declare(
                    method.parameterName(i), types.get(i), machine.conversions.convert(arguments.get(i), types.get(i)));
        }
        if (fixed < types.size()) {
            ArrayType type = (ArrayType) types.get(fixed);
            ArrayValue rest = machine.newArray(type, arguments.size() - fixed);
            for (int i = 0; i < rest.length(); i++) {
                rest.set(i, machine.conversions.convert(arguments.get(fixed + i), type.component()));
            }
            frame.declare(method.parameterName(fixed), type, rest);
        }
        machine.limits.enterCall();
        machine.journal.enter(method);
        machine.tracer.enter(method, frame);
        return frame;
    }

    void leave() {
        machine.tracer.leave();
        machine.limits.leaveCall();
    }

    /** The methods that Java declares on its own: of arrays, strings, records and enums. */
    private Value implicit(Value target, @Nullable JavaType type, String name, List<Value> arguments) {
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
        SourceField constant = target instanceof ObjectValue object ? object.constant() : null;
        if (name.equals("equals") && arguments.size() == 1 && (constant != null || target instanceof Value.Text)) {
            return Value.of(target.equals(arguments.get(0)));
        }
        if (constant != null && (name.equals("name") || name.equals("ordinal"))) {
            return name.equals("name")
                    ? new Value.Text(constant.name())
                    : Value.of(constant.owner().declaredFields().indexOf(constant));
        }
        if (type instanceof SourceClass source) {
            SourceField component = source.field(name);
            if (source.declaration() instanceof RecordDeclaration
                    && component != null
                    && target instanceof ObjectValue object) {
                return object.field(component).get();
            }
            if (source.declaration() instanceof EnumDeclaration && name.equals("values")) {
                return machine.statics.enumValues(source);
            }
            throw source.isOutline()
                    ? Refusal.lackingCode(source)
                    : Names.missingSource("a method " + name + " of " + source + " that takes these arguments");
        }
        if (target.type() instanceof Primitive && name.endsWith("Value")) {
            JavaType unboxed = Primitive.named(name.substring(0, name.length() - "Value".length()));
            return machine.conversions.convert(target, unboxed == null ? target.type() : unboxed);
        }
        throw target instanceof Value.Null
                ? Refusal.thrown("NullPointerException")
                : Refusal.unsupported("The call of " + name + " on a " + target.type());
    }
}
