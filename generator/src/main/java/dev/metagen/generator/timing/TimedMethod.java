package dev.metagen.generator.timing;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Spec;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.user.FieldAdapter;
import dev.metagen.spec.user.Frozen;
import dev.metagen.verifier.run.Cells;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A method to time, as it travels to the other JVM.
 *
 * @param classes class files by name
 * @param size for a user's original, which is set up for it and takes it first. Otherwise 0
 * @param signals how many one call transforms
 */
record TimedMethod(
        Map<String, byte[]> classes,
        List<String> classPath,
        String owner,
        String method,
        int size,
        FieldAdapter adapter,
        Frozen frozen,
        List<Object> arguments,
        int signals)
        implements Serializable {
    /** Whole vectors of any width, and no power of two. */
    private static final int COLUMNS = 112;

    private static final int LARGEST_INTEGER = 100;

    /** Random data, with every offset and pitch as small as it can be. */
    static List<Object> arguments(Spec spec, Entry entry) {
        Random random = new Random(1);
        Map<String, Object> values = new HashMap<>();
        Map<String, Integer> least = entry.positions(0, 0);
        for (Buffer buffer : entry.buffers()) {
            Buffer.Addressing at = buffer.addressing();
            int stride = spec.vector() ? signals(spec) : least.getOrDefault(at.stride(), 0);
            int offset = least.getOrDefault(at.offset(), 0);
            values.put(at.stride(), stride);
            values.put(at.offset(), offset);
            Buffer whole = buffer.dimensions().size() == 1
                    ? Buffer.array(
                            buffer.name(),
                            buffer.type(),
                            buffer.access(),
                            at.index(buffer.length() - 1, offset, stride) + signals(spec),
                            at)
                    : buffer;
            values.put(buffer.name(), filled(whole, buffer.parameter().type(), 0, random));
        }
        Map<String, String> aliases = spec instanceof UserSpec user ? user.aliases() : Map.of();
        return entry.parameters().stream()
                .map(parameter -> values.getOrDefault(aliases.getOrDefault(parameter.name(), parameter.name()), 0))
                .toList();
    }

    static int signals(Spec spec) {
        return spec.vector() ? COLUMNS : 1;
    }

    private static Object filled(Buffer buffer, Class<?> type, int level, Random random) {
        if (!type.isArray()) {
            return Cells.boxed(
                    buffer.type(),
                    buffer.type().isFloating()
                            ? Double.doubleToLongBits(random.nextDouble(-1, 1))
                            : 1 + random.nextInt(LARGEST_INTEGER));
        }
        Object array =
                Array.newInstance(type.componentType(), buffer.dimensions().get(level));
        for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, filled(buffer, type.componentType(), level + 1, random));
        }
        return array;
    }
}
