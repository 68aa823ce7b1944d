package dev.metagen.generator.timing;

import static java.util.Objects.requireNonNull;

import dev.metagen.verifier.original.CompiledOriginal;
import dev.metagen.verifier.original.Driver;
import dev.metagen.verifier.original.Sandbox;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.SecondJvm;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Times one method, inside the second JVM. Other work on a machine can only add time, so the fastest batch counts. */
final class MethodTimer {
    /** HotSpot has compiled a method fully after half as many. */
    private static final int WARM_CALLS = 12_000;

    /** Slow methods have loops, by which they are compiled in this time. */
    private static final double WARM_NANOS = 1e9;

    private static final double LAP_NANOS = 2e6;

    /** Data that is transformed in place grows or shrinks. For this many calls it stays finite and normal. */
    private static final int CALLS_ON_ONE_SIGNAL = 16;

    /** Repeating a longer transform makes the data grow or shrink faster, so its input is restored more often. */
    private static final int LONG_SIGNAL = 8192;

    // Results go here, so that the JIT cannot drop them.
    static double number;
    static @Nullable Object object;

    private final Repeater caller;
    private final int signals;

    /** Each array that a call may change, and then a copy of it. */
    private final List<Object> kept = new ArrayList<>();

    private double best = Double.POSITIVE_INFINITY;
    private int callsOnOneSignal = CALLS_ON_ONE_SIGNAL;

    MethodTimer(TimedMethod timed) throws ReflectiveOperationException, IOException {
        signals = timed.signals();
        timed.arguments().forEach(this::keep);
        Classes classes = timed.size() == 0
                ? new Classes(timed.classes()::get)
                : new Sandbox(
                        timed.classes(), SecondJvm.paths(timed.classPath()), timed.adapter(), timed.frozen(), false);
        List<Object> arguments = new ArrayList<>(timed.arguments());
        if (classes instanceof Sandbox sandbox) {
            arguments.add(0, timed.size());
            Object receiver = CompiledOriginal.setUp(sandbox, timed.owner(), timed.size());
            if (!timed.adapter().isEmpty()) {
                arguments.add(
                        1,
                        classes.declared(timed.owner(), Driver.BIND, receiver).with(arguments.toArray()));
            }
            Optional.ofNullable(receiver).ifPresent(object -> arguments.add(0, object));
        }
        Method method = Stream.of(classes.loadClass(timed.owner()).getDeclaredMethods())
                .filter(found -> (found.getName() + Type.getMethodDescriptor(found)).startsWith(timed.method()))
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        caller = caller(MethodHandles.lookup().unreflect(method), arguments.toArray());
    }

    void warmUp() throws Throwable {
        try {
            runRounds(1);
        } catch (RuntimeException e) {
            // The method has produced data that it rejects, such as a zero divisor. So restore the input before every
            // call.
            callsOnOneSignal = 1;
        }
        for (long calls = 0; calls < WARM_CALLS && (calls == 0 || calls * best < WARM_NANOS); ) {
            calls += lap();
        }
    }

    /** Returns how many calls it made. */
    long lap() throws Throwable {
        int rounds = 1 + (int) (LAP_NANOS / best / callsOnOneSignal);
        long start = System.nanoTime();
        runRounds(rounds);
        long calls = (long) rounds * callsOnOneSignal;
        best = Math.min(best, Math.max(1, System.nanoTime() - start) / (double) calls);
        return calls;
    }

    /** The time for one signal. */
    double nanos() {
        return best / signals;
    }

    private void runRounds(int rounds) throws Throwable {
        Object[] arrays = kept.toArray();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < arrays.length; i += 2) {
                System.arraycopy(arrays[i + 1], 0, arrays[i], 0, Array.getLength(arrays[i]));
            }
            caller.repeat(callsOnOneSignal);
        }
    }

    private void keep(Object argument) {
        if (argument instanceof Object[] rows) {
            Stream.of(rows).forEach(this::keep);
        } else if (argument.getClass().isArray()) {
            int length = Array.getLength(argument);
            Object copy = Array.newInstance(argument.getClass().componentType(), length);
            System.arraycopy(argument, 0, copy, 0, length);
            kept.addAll(List.of(argument, copy));
            callsOnOneSignal = length / signals > LONG_SIGNAL ? CALLS_ON_ONE_SIGNAL / 4 : callsOnOneSignal;
        }
    }

    private static Repeater caller(MethodHandle method, Object[] arguments)
            throws ReflectiveOperationException, IOException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        Class<?> result = method.type().returnType();
        Class<?> sink = result.isPrimitive() ? double.class : Object.class;
        MethodHandle target = result == void.class
                ? method
                : MethodHandles.filterReturnValue(
                        MethodHandles.explicitCastArguments(
                                method, method.type().changeReturnType(sink)),
                        lookup.findStaticSetter(MethodTimer.class, result.isPrimitive() ? "number" : "object", sink));
        try (InputStream in = requireNonNull(MethodTimer.class.getResourceAsStream("Caller.class"))) {
            return (Repeater) lookup.defineHiddenClassWithClassData(
                            in.readAllBytes(), target.asSpreader(Object[].class, arguments.length), true)
                    .lookupClass()
                    .getDeclaredConstructor(Object[].class)
                    .newInstance((Object) arguments);
        }
    }
}
