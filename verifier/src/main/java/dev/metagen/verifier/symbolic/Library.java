package dev.metagen.verifier.symbolic;

import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.math.Polynomial;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.spec.DataType;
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
final class Library {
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

    private final Machine machine;
    private final Linker linker;
    private final Heap heap;

    Library(Machine machine, Linker linker, Heap heap) {
        this.machine = machine;
        this.linker = linker;
        this.heap = heap;
    }

    Value call(Class<?> owner, MethodInsnNode call, List<? extends Value> arguments) {
        Value first = arguments.isEmpty() ? Values.NULL : arguments.get(0);
        if (call.name.equals("<init>") && (owner == Object.class || owner == Record.class)) {
            return first;
        }
        if (owner == Objects.class && call.name.equals("requireNonNull")) {
            return first;
        }
        Value result = first instanceof SymbolicArray array
                ? onArray(owner, call.name, array, arguments)
                : machine.arithmetic.function(call, arguments);
        if (result == null && PURE.contains(owner) && !call.name.equals("<init>") && !call.name.equals("random")) {
            result = arguments.stream().allMatch(Library::isReal)
                    ? forReal(owner, call, arguments)
                    : boxing(owner, call, first);
        }
        if (result != null) {
            return result;
        }
        if (arguments.stream()
                .anyMatch(argument -> argument instanceof SymbolicArray || argument instanceof Heap.Instance)) {
            throw new Fault("hands its data to " + owner.getName() + "." + call.name);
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

    private @Nullable Value boxing(Class<?> owner, MethodInsnNode call, Value first) {
        if (call.name.equals("valueOf") && owner != String.class && first instanceof Term) {
            Heap.Instance box = new Heap.Instance(owner, null);
            box.boxed = first;
            return box;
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
                || (value instanceof Heap.Instance instance && instance.real instanceof Enum<?>);
    }

    private static @Nullable Object real(Value value, Class<?> type) {
        if (value instanceof Term term) {
            return type == boolean.class ? (Object) !term.is(0) : Cells.boxed(DataType.of(type), term.cell());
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
                HeldArray.zeros(array.type(), count),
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
