package dev.metagen.verifier.check;

import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.GuardedArray;
import dev.metagen.verifier.spec.Buffer;
import dev.metagen.verifier.spec.UserSpec;
import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of one call of a user's method or its kernel. Arrays are longer than needed where that is allowed. */
final class UserArguments {
    private static final int PADDING = 3;

    private final UserSpec spec;
    private final Trial trial;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private int cells;

    /** @param scalars gives the parameters that are not arrays */
    UserArguments(UserSpec spec, Trial trial, Trial scalars) {
        this.spec = spec;
        this.trial = trial;
        for (Buffer buffer : spec.entry().buffers()) {
            String offset = buffer.addressing().offset();
            if (!offset.isEmpty()) {
                values.putIfAbsent(offset, GuardedArray.OFFSET + 2 * values.size());
            }
            values.put(
                    buffer.name(),
                    buffer.isScalar()
                            ? Cells.boxed(buffer.type(), scalars.cells().at(buffer.type(), cells++))
                            : array(buffer, buffer.parameter().type(), 0));
        }
        spec.aliases().forEach((name, other) -> values.put(name, get(other)));
    }

    int cells() {
        return cells;
    }

    /** An offset that nothing uses is 0. */
    Object get(String parameter) {
        return values.getOrDefault(parameter, 0);
    }

    int offset(Buffer buffer) {
        return (Integer) get(buffer.addressing().offset());
    }

    /** Makes the call, and returns all one-dimensional arrays that the caller then holds, by name. */
    Map<String, Object> after(Classes.Call call) {
        Object returned = call.with(spec.entry().parameters().stream()
                .map(parameter -> get(parameter.name()))
                .toArray());
        Map<String, Object> arrays = arrays();
        if (returned != null && returned.getClass().isArray()) {
            // The name tells a new array from a parameter that is handed back.
            collect(
                    values.keySet().stream()
                            .filter(name -> get(name).equals(returned))
                            .findFirst()
                            .map(name -> "the returned " + name)
                            .orElse("the result"),
                    returned,
                    arrays);
        } else if (returned instanceof Boolean truth) {
            arrays.put("the result", new int[] {truth ? 1 : 0});
        } else if (returned != null) {
            Object holder = Array.newInstance(spec.entry().returns(), 1);
            Array.set(holder, 0, returned);
            arrays.put("the result", holder);
        }
        return arrays;
    }

    Map<String, Object> arrays() {
        Map<String, Object> arrays = new LinkedHashMap<>();
        values.forEach((name, value) -> collect(name, value, arrays));
        return arrays;
    }

    private static void collect(String name, @Nullable Object value, Map<String, Object> arrays) {
        if (value instanceof Object[] rows) {
            for (int row = 0; row < rows.length; row++) {
                collect(name + "[" + row + "]", rows[row], arrays);
            }
        } else if (value != null && value.getClass().isArray()) {
            arrays.put(name, value);
        }
    }

    private Object array(Buffer buffer, Class<?> type, int level) {
        boolean innermost = level + 1 == buffer.dimensions().size();
        int length = buffer.dimensions().get(level) + (innermost && !buffer.exact() ? offset(buffer) + PADDING : 0);
        Object array = Array.newInstance(type.componentType(), length);
        for (int i = 0; i < length; i++) {
            if (innermost) {
                Cells.set(array, i, trial.cells().at(buffer.type(), cells++));
            } else {
                Array.set(array, i, array(buffer, type.componentType(), level + 1));
            }
        }
        return array;
    }
}
