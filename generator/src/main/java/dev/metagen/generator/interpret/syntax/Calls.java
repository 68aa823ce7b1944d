package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.library.FieldAccessors;
import dev.metagen.generator.interpret.library.Intrinsics;
import dev.metagen.generator.interpret.offsets.Bounds;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.Inheritance;
import dev.metagen.generator.source.JavaType;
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
public final class Calls {
    private final Machine machine;
    private final Map<List<Object>, SourceMethod> implementations = new HashMap<>();

    private List<Value> outermost = List.of();

    public Calls(Machine machine) {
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
            return FieldAccessors.has(call)
                    ? machine.accessors.call(machine.expressions.evaluateAll(call.getArguments(), frame), frame)
                    : machine.implicits.call(
                            frame.self() == null ? Value.NULL : frame.self(), frame.owner(), name, List.of());
        }
        Value target = scope != null && owner == null ? machine.expressions.evaluate(scope, frame) : Value.NULL;
        if (owner instanceof ForeignType foreign) {
            if (Bounds.isCheck(foreign, name)) {
                return machine.bounds.check(call, frame);
            }
            Intrinsics.requireAvailable(foreign, name);
            return machine.intrinsics.call(foreign, name, machine.expressions.evaluateAll(call.getArguments(), frame));
        }
        List<Value> arguments = machine.expressions.arguments(call.getArguments(), frame);
        JavaType type = owner != null || scope == null ? owner : machine.staticTypes.ofReceiver(scope, target, frame);
        SourceMethod method = type instanceof SourceClass source
                ? choose(source, name, types(call.getArguments(), arguments, frame), frame)
                : null;
        if (method == null) {
            arguments.forEach(Value::intact);
            return machine.implicits.call(target, type, name, arguments);
        }
        if (frame.isOutermost()) {
            outermost = arguments;
        }
        try {
            Value receiver = scope == null && !method.isStatic() ? frame.enclosing(around -> around == type) : target;
            return dispatch(method, receiver, scope != null && scope.isSuperExpr(), arguments);
        } catch (Refusal refusal) {
            throw refusal.calledFrom(call);
        }
    }

    /** The arguments of the last call that an option's own text has made. */
    public List<Value> outermost() {
        return outermost;
    }

    private Value dispatch(SourceMethod method, Value receiver, boolean isSuper, List<Value> arguments) {
        if (method.isStatic()) {
            machine.initializers.trigger(method.owner());
            return invoke(method, null, arguments);
        }
        if (!(receiver instanceof ObjectValue object)) {
            throw Refusal.thrown("NullPointerException");
        }
        if (isSuper) {
            return invoke(method, object, arguments);
        }
        SourceMethod chosen = implementations.computeIfAbsent(
                List.of(method, object.type()), key -> Inheritance.implementation(method, object.type()));
        return isAccessor(object.type(), chosen)
                ? machine.implicits.call(object, object.type(), method.name(), arguments)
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
    public JavaType declaringType(String name, SourceClass caller) {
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
            throw method.owner().isStub()
                    ? Refusal.lackingCode(method.owner())
                    : Refusal.unsupported("A call of the native or abstract method " + method);
        }
        if (method.isSynchronized() && (self == null || machine.accessLog.isWatching(self.born()))) {
            machine.accessLog.lock(method.owner(), method.declaration());
        }
        Frame frame = enter(method, self, arguments);
        try {
            int mark = machine.branches.mark();
            return machine.branches.result(
                    mark,
                    machine.statements.run(body, frame),
                    value -> machine.conversions.convert(value, method.returnType()));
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
        machine.accessLog.use(method.owner());
        machine.tracer.enter(method, frame);
        return frame;
    }

    void leave() {
        machine.tracer.leave();
        machine.limits.leaveCall();
    }
}
