package dev.metagen.generator.interpret.library;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Mapping;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Findings;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.offsets.Bounds;
import dev.metagen.generator.interpret.offsets.Offsets;
import dev.metagen.generator.interpret.syntax.Names;
import dev.metagen.generator.interpret.syntax.Overloads;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.spec.user.Original;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the JDK that interpreted code may use. None of it does I/O. */
public record Intrinsics(Machine machine) {
    private static final Map<String, Op> ON_DATA = Map.of(
            "abs",
            Op.ABS,
            "min",
            Op.MIN,
            "max",
            Op.MAX,
            "sqrt",
            Op.SQRT,
            "fma",
            Op.FMA,
            "multiplyHigh",
            Op.MULTIPLY_HIGH);
    private static final int CALL_STEPS = 5;

    public static boolean isAvailable(ForeignType owner, String method) {
        return !JdkMethod.named(owner, method).isEmpty()
                || ArrayIntrinsics.has(owner, method)
                || Bounds.isCheck(owner, method);
    }

    public static void requireAvailable(ForeignType owner, String method) {
        if (!isAvailable(owner, method)) {
            throw unavailable(owner, method);
        }
    }

    public static Refusal unavailable(ForeignType owner, String member) {
        if (!owner.name().startsWith("java.")) {
            return Names.missingSource(owner.name());
        }
        return new Refusal((member.equals("new") ? "new " + owner : owner + "." + member)
                + " is not supported: of the JDK, only number functions and array copying are. "
                + "Use arrays and arithmetic in its place, or do it outside the method.");
    }

    /** A numeric constant such as {@code Math.PI} or {@code Integer.SIZE}. */
    @Nullable
    public Value constant(ForeignType owner, String name) {
        Class<?> type = JdkMethod.allowedClass(owner);
        if (type == null) {
            return null;
        }
        if (name.equals("PI") || name.equals("TAU")) {
            int turns = name.equals("PI") ? 1 : 2;
            return machine.reals.of(
                    Primitive.DOUBLE, turns * Math.PI, Constant.of(turns).times(Constant.PI));
        }
        try {
            Field field = type.getField(name);
            Primitive declared = Primitive.named(field.getType().getName());
            return declared == null ? null : known(declared, field.get(null), null);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    public Value call(ForeignType owner, String name, List<Value> given) {
        machine.limits.step(CALL_STEPS);
        if (ArrayIntrinsics.has(owner, name)) {
            return machine.arrays.call(name, given);
        }
        JdkMethod method = Overloads.choose(
                JdkMethod.named(owner, name), given.stream().map(Value::type).toList());
        if (method == null) {
            throw unavailable(owner, name + " with these arguments");
        }
        List<Value> arguments = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i) instanceof Value.Offset offset) {
                throw Offsets.misused(offset);
            }
            arguments.add(machine.conversions.convert(
                    given.get(i), method.parameterTypes().get(i)));
        }
        if (name.equals("valueOf")) {
            return arguments.get(0);
        }
        if (arguments.stream().noneMatch(Value.Data.class::isInstance)) {
            if (owner.name().equals(Math.class.getName()) && Original.LOOSE_FUNCTIONS.contains(name)) {
                machine.findings.assumptions().add(Findings.STRICT_MATH);
            }
            return known(method.returnType(), method.invoke(arguments), machine.reals.exactCall(name, arguments));
        }
        Op op = ON_DATA.get(name);
        if (op != null) {
            return machine.symbols.apply(op, method.returnType(), arguments.toArray(Value[]::new));
        }
        Class<?> hazard = hazard(name, arguments);
        if (hazard != null) {
            arguments.replaceAll(argument -> machine.paths.whereReached(argument, 1));
        }
        Value.Data result = machine.symbols.map(
                Op.CALL,
                new Mapping.Function(owner.toString(), name, method.method()),
                method.returnType(),
                arguments.toArray(Value[]::new));
        if (hazard != null) {
            machine.checks.keep(
                    result,
                    result,
                    hazard,
                    name
                            + " throws on some data, and the code handles that, which a kernel cannot. Move the try statement out of the method.");
        }
        return result;
    }

    /** What a function throws on some data, if anything. */
    private static @Nullable Class<?> hazard(String name, List<Value> arguments) {
        boolean byData = arguments.stream().skip(1).anyMatch(Value.Data.class::isInstance);
        if (name.equals("clamp")) {
            return byData ? IllegalArgumentException.class : null;
        }
        boolean divides = name.matches("(floor|ceil)(Div|Mod)|(divide|remainder)Unsigned");
        return name.endsWith("Exact") || (divides && byData) ? ArithmeticException.class : null;
    }

    private Value known(Primitive type, Object boxed, @Nullable Constant exact) {
        if (boxed instanceof Boolean truth) {
            return Value.of(truth);
        }
        Number number = (Number) boxed;
        if (!type.isFloating()) {
            return new Value.Whole(type, number.longValue());
        }
        double value = number.doubleValue();
        // A result such as pow(2, 3) has no rounding error, so it can be part of an exact angle.
        boolean plain = exact == null && Math.abs(value) < 0x1p31 && value * 0x1p20 == Math.rint(value * 0x1p20);
        return machine.reals.of(type, value, plain ? Constant.of(new BigDecimal(value)) : exact);
    }
}
