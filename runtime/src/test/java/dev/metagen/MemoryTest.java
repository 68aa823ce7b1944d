package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MemoryTest {
    /** Prints the figures of docs/runtime.md. */
    @ParameterizedTest
    @EnumSource
    void tablesAndScratchTakeAtMostThreeTimesTheData(Family family) throws IllegalAccessException {
        for (int n : new int[] {4096, 4374, 4800, 6561, 8192, 16_807, 44_100, 48_000, 78_125, 1 << 18}) {
            assertThat(ratio(family, n)).as("%d", n).isBetween(1.0, 3.0);
        }
        for (int n : new int[] {4099, 10_007, 65_537, 100_003}) {
            assertThat(ratio(family, n)).as("%d", n).isLessThanOrEqualTo(family.isComplex() ? 13 : 28);
        }
    }

    private static double ratio(Family family, int n) throws IllegalAccessException {
        // No other test has used this norm at these lengths, so the plan holds only what one call needs.
        Norm norm = family == Family.SPLIT_FFT ? Norm.NONE : Norm.FORWARD;
        Object plan = family.plans.apply(n, norm);
        double[] x = family.signal(n, 1);
        family.run("forward", n, norm, double.class, x);
        double ratio = arrayBytes(plan, Collections.newSetFromMap(new IdentityHashMap<>())) / (8.0 * x.length);
        System.out.printf(Locale.ROOT, "memory of %s %d: %.2f%n", family, n, ratio);
        return ratio;
    }

    private static long arrayBytes(Object object, Set<Object> seen) throws IllegalAccessException {
        if (object == null || !seen.add(object)) {
            return 0;
        }
        if (object instanceof double[] || object instanceof float[] || object instanceof int[]) {
            return (object instanceof double[] ? 8L : 4L) * Array.getLength(object);
        }
        List<Object> parts = new ArrayList<>(
                object instanceof Collection<?> many
                        ? many
                        : object instanceof Object[] many ? Arrays.asList(many) : List.of());
        for (Class<?> type = object.getClass();
                !type.isArray() && type.getPackageName().startsWith("dev.metagen");
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                parts.add(Modifier.isStatic(field.getModifiers()) ? null : field.get(object));
            }
        }
        long bytes = 0;
        for (Object part : parts) {
            bytes += arrayBytes(part, seen);
        }
        return bytes;
    }
}
