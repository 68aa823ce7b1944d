package dev.metagen;

import dev.metagen.internal.warm.JitSwitch;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Stream;

/** The objects that a plan or an engine holds for itself. */
final class Reachable {
    private Reachable() {}

    static Set<Object> from(Object root) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        visit(root, seen);
        return seen;
    }

    static long arrayBytes(Object root) {
        return from(root).stream()
                .filter(object -> object.getClass().isArray() && !(object instanceof Object[]))
                .mapToLong(array -> (array instanceof double[] ? 8L : 4L) * Array.getLength(array))
                .sum();
    }

    static Object get(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }

    private static void visit(Object object, Set<Object> seen) {
        // All plans share what lies behind a JitSwitch.
        if (object == null || !seen.add(object) || object instanceof JitSwitch) {
            return;
        }
        if (object instanceof Collection<?> many) {
            many.forEach(part -> visit(part, seen));
        } else if (object instanceof Object[] many) {
            Stream.of(many).forEach(part -> visit(part, seen));
        }
        for (Class<?> type = object.getClass();
                !type.isArray() && type.getPackageName().startsWith("dev.metagen");
                type = type.getSuperclass()) {
            Stream.of(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .forEach(field -> visit(get(field, object), seen));
        }
    }
}
