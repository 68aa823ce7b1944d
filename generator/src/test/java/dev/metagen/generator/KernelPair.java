package dev.metagen.generator;

import dev.metagen.verifier.run.MemoryCompiler;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether two versions of a class behave alike by calling both, which owes nothing to the verifier's proofs. */
record KernelPair(Class<?> right, Class<?> damaged, boolean isPass) {
    private static final int CALLS = 600;
    private static final int[] NUMBERS = {-1, 0, 0, 1, 2, 3, 4, 5, 8, 16, 17, 32, 256};

    static KernelPair of(String className, String right, String damaged) throws ClassNotFoundException {
        return new KernelPair(load(className, right), load(className, damaged), right.contains(" kind=pass "));
    }

    private static Class<?> load(String className, String source) throws ClassNotFoundException {
        return MemoryCompiler.compile(Map.of(className, source), "--add-modules", MemoryCompiler.VECTOR_MODULE)
                .loadClass(className);
    }

    boolean behaveAlike() throws ReflectiveOperationException {
        for (Method method : right.getDeclaredMethods()) {
            for (int seed = 0; Modifier.isPublic(method.getModifiers()) && seed < CALLS; seed++) {
                Object[] expected = call(method, seed);
                // A pass has no guards, so a call that it cannot serve has no right outcome.
                if (!(isPass && hasNegativeNumber((Object[]) expected[1]))
                        && !(expected[0] instanceof Class<?> thrown
                                && thrown != IllegalArgumentException.class
                                && thrown != IllegalStateException.class)
                        && !areClose(
                                expected,
                                call(damaged.getMethod(method.getName(), method.getParameterTypes()), seed),
                                magnitude(seed))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean hasNegativeNumber(Object[] arguments) {
        return Stream.of(arguments).anyMatch(argument -> argument instanceof Integer number && number < 0);
    }

    private static double magnitude(int seed) {
        return Math.pow(10, seed % 13 - 6);
    }

    /** The result or the class of the exception, and then the arguments. */
    private static Object[] call(Method method, int seed) throws IllegalAccessException {
        Random random = new Random(seed * 7919L);
        int length = seed % 10 == 0 ? 3000 : seed % 3 == 0 ? 200 : random.nextInt(seed % 3 == 1 ? 5 : 24);
        Class<?>[] types = method.getParameterTypes();
        Object[] arguments = new Object[types.length];
        Map<Class<?>, Object> earlier = new HashMap<>();
        for (int i = 0; i < types.length; i++) {
            boolean again = types[i].isArray() && earlier.containsKey(types[i]) && random.nextInt(4) == 0;
            arguments[i] = again
                    ? earlier.get(types[i])
                    : value(types[i], length + random.nextInt(6) / 5, magnitude(seed), random);
            earlier.put(types[i], arguments[i]);
        }
        try {
            return new Object[] {method.invoke(null, arguments), arguments};
        } catch (InvocationTargetException e) {
            return new Object[] {e.getCause().getClass(), arguments};
        }
    }

    private static Object value(Class<?> type, int length, double magnitude, Random random) {
        if (type.isArray()) {
            Object array = Array.newInstance(
                    type.componentType(), type.componentType().isArray() ? Math.min(length, 4) : length);
            for (int i = 0; i < Array.getLength(array); i++) {
                Array.set(array, i, value(type.componentType(), length, magnitude, random));
            }
            return array;
        }
        double real = magnitude * random.nextDouble(-1, 1);
        return switch (type.getName()) {
            case "double" -> (Object) real;
            case "float" -> (Object) (float) real;
            case "long" -> (Object) random.nextLong(998_244_353);
            case "boolean" -> (Object) random.nextBoolean();
            case "short" -> (Object) (short) random.nextInt();
            default -> (Object) NUMBERS[random.nextInt(NUMBERS.length)];
        };
    }

    private static boolean areClose(Object wanted, Object found, double magnitude) {
        if (Objects.deepEquals(wanted, found)) {
            return true;
        }
        if (wanted != null && found != null && wanted.getClass().isArray()) {
            return wanted.getClass() == found.getClass()
                    && Array.getLength(wanted) == Array.getLength(found)
                    && IntStream.range(0, Array.getLength(wanted))
                            .allMatch(i -> areClose(Array.get(wanted, i), Array.get(found, i), magnitude));
        }
        if ((wanted instanceof Double || wanted instanceof Float) && found instanceof Number number) {
            double value = ((Number) wanted).doubleValue();
            return Math.abs(value - number.doubleValue())
                    <= (wanted instanceof Float ? 1e-5 : 1e-13) * Math.max(magnitude, Math.abs(value));
        }
        return false;
    }
}
