package dev.metagen.generator.timing;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * Calls one method over and over. This class is loaded again for each timed method, so that the JIT sees a constant
 * target, as it would in a real program.
 */
final class Caller implements Repeater {
    private static final MethodHandle TARGET = target();

    /** Volatile, so that no work can move out of the loop. */
    private volatile Object[] arguments;

    Caller(Object[] arguments) {
        this.arguments = arguments;
    }

    @Override
    public void repeat(int calls) throws Throwable {
        for (int call = 0; call < calls; call++) {
            TARGET.invokeExact(arguments);
        }
    }

    private static MethodHandle target() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), "_", MethodHandle.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
