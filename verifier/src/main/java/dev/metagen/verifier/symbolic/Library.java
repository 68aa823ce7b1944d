package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.user.Logging;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.original.Linker;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Fault;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** The JDK, as an original sees it. */
record Library(Machine machine, Linker linker, Heap heap) {
    /** Their methods change nothing, so they can be called for real. */
    private static final Set<Class<?>> PURE = Set.of(
            Math.class,
            StrictMath.class,
            String.class,
            Enum.class,
            Number.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class);

    Value call(Class<?> owner, MethodInsnNode call, List<? extends Value> arguments) {
        Value first = arguments.isEmpty() ? Values.NULL : arguments.get(0);
        if (call.name.equals("<init>") && (owner == Object.class || owner == Record.class)) {
            return first;
        }
        if (owner == Runtime.class && call.name.equals("getRuntime")) {
            return machine.newValue(null);
        }
        if (owner == Objects.class && call.name.equals("requireNonNull")) {
            return first;
        }
        if (owner == Objects.class && call.name.startsWith("check")) {
            return checkRange(call.name, arguments);
        }
        if (call.name.equals("<init>")
                && first instanceof Heap.Instance box
                && isBox(owner)
                && arguments.get(1) instanceof Term number) {
            box.boxed = owner == Float.class ? machine.arithmetic.cast(number, DataType.FLOAT) : number;
            return box;
        }
        Value result = first instanceof SymbolicArray array
                ? onArray(owner, call.name, array, arguments)
                : arguments.stream().allMatch(Library::isReal) ? null : machine.arithmetic.function(call, arguments);
        if (result == null && PURE.contains(owner) && !call.name.equals("<init>") && !call.name.equals("random")) {
            result = arguments.stream().allMatch(Library::isReal)
                    ? forReal(owner, call, arguments)
                    : boxing(owner, call, arguments);
        }
        if (result != null) {
            return result;
        }
        // What is left may only make a message. A builder of the JDK is unknown to the run only if the run made it.
        boolean builds =
                (owner == StringBuilder.class || owner == StringBuffer.class) && first instanceof Values.Opaque;
        boolean pure = (PURE.contains(owner) || owner == Class.class) && call.desc.endsWith(")Ljava/lang/String;");
        boolean boxes = PURE.contains(owner) && call.name.equals("valueOf");
        if (!builds
                && !pure
                && !boxes
                && !call.name.equals("getClass")
                && !Logging.isFormatting(owner.getName(), call.name)) {
            throw new Fault("calls " + owner.getName() + "." + call.name + ", which may have effects");
        }
        return machine.newValue(Type.getReturnType(call.desc));
    }

    /** Joins texts as {@code StringConcatFactory} does. */
    Value concatenate(InvokeDynamicInsnNode call, List<? extends Value> arguments) {
        if (call.bsmArgs.length != 1
                || !arguments.stream().allMatch(argument -> isReal(argument) && !(argument instanceof Heap.Instance))) {
            return machine.newValue(null);
        }
        Class<?>[] types = linker.parameters(call.desc);
        String[] texts = call.bsmArgs[0].toString().split("\u0001", -1);
        StringBuilder text = new StringBuilder(texts[0]);
        for (int i = 0; i < types.length; i++) {
            text.append(real(arguments.get(i), types[i])).append(texts[i + 1]);
        }
        return new Values.Known(text.toString());
    }

    static boolean isBox(Class<?> type) {
        return primitive(type).isPrimitive();
    }

    private static Class<?> primitive(Class<?> box) {
        return MethodType.methodType(box).unwrap().returnType();
    }

    static Value boxed(Class<?> type, Value number) {
        Heap.Instance box = new Heap.Instance(MethodType.methodType(type).wrap().returnType(), null);
        box.boxed = number;
        return box;
    }

    static Value unboxed(Value box) {
        if (box instanceof Values.Known known && known.object() != null) {
            return Term.unboxed(known.object());
        }
        return box instanceof Heap.Instance instance && instance.boxed != null ? instance.boxed : box;
    }

    /** The checks of {@code Objects}, each as pairs of which the first may not be less than the second. */
    private Value checkRange(String method, List<? extends Value> arguments) {
        Value start = arguments.get(0);
        Value length = arguments.get(arguments.size() - 1);
        Value second = arguments.get(1);
        DataType type = start.getSize() == 2 ? DataType.LONG : DataType.INT;
        Value zero = Term.constant(type, 0);
        requireOrder(start, zero, false);
        switch (method) {
            case "checkIndex" -> requireOrder(start, length, true);
            case "checkFromToIndex" -> {
                requireOrder(second, start, false);
                requireOrder(length, second, false);
            }
            default -> {
                requireOrder(second, zero, false);
                requireOrder(length, zero, false);
                requireOrder(machine.arithmetic.apply(Op.SUB, type, length, start), second, false);
            }
        }
        return start;
    }

    private void requireOrder(Value left, Value right, boolean less) {
        if (left instanceof Term a && right instanceof Term b) {
            Term flag = machine.choices.compare(Op.LESS, a, b);
            if (!flag.isConstant()) {
                machine.raised.add(IndexOutOfBoundsException.class);
            }
            machine.paths.raiseUnless(less ? flag : machine.choices.not(flag), IndexOutOfBoundsException.class);
            return;
        }
        Condition isLess = Condition.less(machine.arithmetic.exact(left), machine.arithmetic.exact(right));
        if (!machine.facts.prove(less ? isLess : isLess.negated())) {
            throw new Fault("throws on arguments that the kernel takes");
        }
    }

    private @Nullable Value boxing(Class<?> owner, MethodInsnNode call, List<? extends Value> arguments) {
        Value first = arguments.get(0);
        if (call.name.equals("valueOf") && owner != String.class && first instanceof Term) {
            return boxed(owner, first);
        }
        if (call.name.equals("equals")
                && unboxed(first) instanceof Term number
                && number.equals(unboxed(arguments.get(1)))) {
            return Term.of(Heap.classOf(first) == Heap.classOf(arguments.get(1)) ? 1 : 0);
        }
        return first instanceof Heap.Instance box && box.boxed != null && call.name.endsWith("Value")
                ? machine.arithmetic.cast(
                        box.boxed,
                        DataType.valueOf(call.name.replace("Value", "").toUpperCase(Locale.ROOT)))
                : null;
    }

    private Value forReal(Class<?> owner, MethodInsnNode call, List<? extends Value> arguments) {
        Class<?>[] types = linker.parameters(call.desc);
        int receivers = arguments.size() - types.length;
        Object[] values = new Object[types.length];
        Arrays.setAll(values, i -> real(arguments.get(receivers + i), types[i]));
        try {
            Method method = owner.getMethod(call.name, types);
            return heap.copy(
                    method.invoke(receivers == 0 ? null : real(arguments.get(0), owner), values),
                    method.getReturnType());
        } catch (ReflectiveOperationException e) {
            throw new Fault("fails in " + owner.getName() + "." + call.name);
        }
    }

    private static boolean isReal(Value value) {
        return (value instanceof Values.Known)
                || (value instanceof Term term && term.isConstant())
                || (value instanceof Heap.Instance instance
                        && (instance.real instanceof Enum<?> || (instance.boxed != null && isReal(instance.boxed))));
    }

    private static @Nullable Object real(Value value, Class<?> type) {
        if (value instanceof Term term) {
            return Cells.boxed(DataType.of(type), term.cell());
        }
        if (value instanceof Heap.Instance box && box.boxed != null) {
            return real(box.boxed, primitive(box.type));
        }
        return value instanceof Heap.Instance instance ? instance.real : ((Values.Known) value).object();
    }

    private @Nullable Value onArray(
            Class<?> owner, String method, SymbolicArray array, List<? extends Value> arguments) {
        IntFunction<Polynomial> number = index -> Values.polynomial(arguments.get(index));
        boolean known = owner == Arrays.class || owner == System.class || owner.isArray() || owner == Object.class;
        return switch (known ? method + "/" + arguments.size() : "") {
            case "clone/1" -> range(array, Polynomial.ZERO, array.length());
            case "copyOf/2" -> range(array, Polynomial.ZERO, number.apply(1));
            case "copyOfRange/3" -> range(array, number.apply(1), number.apply(2));
            case "arraycopy/5" ->
                put(arguments.get(2), number.apply(3), cells(array, number.apply(1), count(number.apply(4))));
            case "fill/2" -> put(array, Polynomial.ZERO, Collections.nCopies(count(array.length()), arguments.get(1)));
            case "fill/4" ->
                put(
                        array,
                        number.apply(1),
                        Collections.nCopies(count(number.apply(2).minus(number.apply(1))), arguments.get(3)));
            default -> null;
        };
    }

    private Value range(SymbolicArray array, Polynomial from, Polynomial to) {
        int count = count(to.minus(from));
        Polynomial left = array.length().minus(from);
        return put(
                machine.zeros(array.type(), List.of(Term.of(count))),
                Polynomial.ZERO,
                cells(array, from, left.isConstant() ? Math.min(count, count(left)) : count));
    }

    private static List<Value> cells(SymbolicArray array, Polynomial from, int count) {
        return IntStream.range(0, count)
                .mapToObj(cell -> array.load(from.plus(cell)))
                .toList();
    }

    private Value put(Value array, Polynomial from, List<? extends Value> values) {
        for (int cell = 0; cell < values.size(); cell++) {
            machine.store(array, from.plus(cell), values.get(cell));
        }
        return array;
    }

    private static int count(Polynomial count) {
        return Math.max(0, Values.known(Values.index(count)));
    }
}
