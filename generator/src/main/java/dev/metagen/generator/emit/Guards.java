package dev.metagen.generator.emit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import dev.metagen.generator.graph.Rejection;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Spec;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The checks that a kernel makes on its arguments before it writes anything. */
public final class Guards {
    private final Map<String, MethodSpec> helpers = new TreeMap<>();

    public Collection<MethodSpec> helpers() {
        return helpers.values();
    }

    public String statements(Entry entry, Spec spec) {
        boolean columns = spec.vector();
        Set<String> lines = new LinkedHashSet<>();
        List<Buffer> arrays = entry.arrays();
        for (Buffer buffer : arrays) {
            String stride = buffer.addressing().stride();
            if (!stride.isEmpty()) {
                lines.add(atLeast(stride, columns ? 0 : buffer.addressing().width()));
            }
            boolean nested = buffer.dimensions().size() == 2;
            lines.add(
                    isShifted(buffer)
                            ? range(buffer)
                            : length(
                                    buffer.name(),
                                    offset(buffer),
                                    nested ? buffer.dimensions().get(0).toString() : span(buffer, columns),
                                    buffer.exact()));
            for (int row = 0; nested && row < buffer.dimensions().get(0); row++) {
                lines.add(length(
                        buffer.name() + "[" + row + "]",
                        "0",
                        buffer.dimensions().get(1).toString(),
                        buffer.exact()));
            }
        }
        for (int i = 0; i < arrays.size(); i++) {
            for (Buffer other : arrays.subList(i, arrays.size())) {
                Buffer buffer = arrays.get(i);
                boolean nested = buffer.dimensions().size() + other.dimensions().size() > 2;
                boolean distinct = spec.needsDistinct(buffer, other);
                if (buffer.type() == other.type()
                        && (distinct || buffer.isWritten() || other.isWritten())
                        && (nested || !buffer.equals(other))) {
                    lines.add(
                            nested
                                    ? distinctRows(buffer, other)
                                    : distinct ? distinct(buffer, other) : apart(buffer, other, columns));
                }
            }
        }
        return String.join("", lines);
    }

    /** Checks that two parameters are the same array, for a kernel that was made for that case. */
    String same(String name, String other) {
        return call(
                "requireSame",
                "boolean same, String names",
                "!same",
                "names + \" must be the same array for this kernel\"",
                name + " == " + other,
                quoted(name + " and " + other));
    }

    /** Refuses null for an array that is optional in the original. */
    String nonNull(String array) {
        return call(
                "requireArray",
                "String name, Object array",
                "array == null",
                "name + \" is null, but this kernel was made for an array there\"",
                quoted(array),
                array);
    }

    /** @param fault gives 0, or the number of a rejection */
    String noFault(List<Rejection> rejections, String fault) {
        MethodSpec.Builder helper = helper("requireNoFault", "int fault");
        for (int i = 0; i < rejections.size(); i++) {
            Rejection rejection = rejections.get(i);
            helper.addCode(
                    "if (fault == $L) {\n    throw new $T($S);\n}\n",
                    i + 1,
                    rejection.exception(),
                    rejection.message());
        }
        helpers.put("requireNoFault", helper.build());
        return "requireNoFault(" + fault + ");\n";
    }

    private String range(Buffer buffer) {
        return call(
                "requireRange",
                "String name, int length, long start, long end",
                "start < 0 || length < end",
                "name + \" needs the cells from \" + start + \" to \" + (end - 1) + \", but has \" + length",
                quoted(buffer.name()),
                buffer.name() + ".length",
                ends(buffer));
    }

    /** Whether its cells start elsewhere than at its offset, or end inside an element. */
    private static boolean isShifted(Buffer buffer) {
        return !buffer.addressing().corner().equals(Buffer.Corner.NONE)
                || buffer.length() % buffer.addressing().width() != 0;
    }

    /**
     * The index of a buffer's first cell, and the index after its last. Both are computed as longs, so they cannot
     * overflow.
     */
    private static String ends(Buffer buffer) {
        Buffer.Addressing at = buffer.addressing();
        String base = at.offset().isEmpty() ? "0L" : "(long) " + at.offset();
        String stride = "(long) " + at.stride();
        int last = buffer.length() - 1;
        return Places.index(base, at.row(0), stride, at.column(0)) + ", "
                + Places.index(base, at.row(last), stride, at.column(last) + 1);
    }

    private String distinct(Buffer one, Buffer other) {
        return call(
                "requireDistinct",
                "boolean same, String names",
                "same",
                "names + \" must be separate arrays for this kernel\"",
                one.name() + " == " + other.name(),
                quoted(one.name() + " and " + other.name()));
    }

    private String atLeast(String parameter, int least) {
        return call(
                "requireAtLeast",
                "String name, int value, int least",
                "value < least",
                "name + \" must be at least \" + least + \", but is \" + value",
                quoted(parameter),
                parameter,
                Integer.toString(least));
    }

    private String length(String array, String offset, String cells, boolean exact) {
        if (exact) {
            return call(
                    "requireExactly",
                    "String name, int length, int cells",
                    "length != cells",
                    "name + \" needs exactly \" + cells + \" cells, but has \" + length",
                    quoted(array),
                    array + ".length",
                    cells);
        }
        return call(
                "requireCells",
                "String name, int length, int offset, long cells",
                "offset < 0 || length - offset < cells",
                "name + \" needs \" + (offset + cells) + \" cells (\" + cells\n                + \" from offset \" + offset + \"), but has \" + length",
                quoted(array),
                array + ".length",
                offset,
                cells);
    }

    private String apart(Buffer one, Buffer other, boolean columns) {
        if (isShifted(one) || isShifted(other)) {
            return call(
                    "requireRangesApart",
                    "String names, boolean same, long start, long end, long other, long otherEnd",
                    "same && start < otherEnd && other < end",
                    "names + \" overlap. Pass separate arrays or ranges\"",
                    quoted(one.name() + " and " + other.name()),
                    one.name() + " == " + other.name(),
                    ends(one),
                    ends(other));
        }
        return call(
                "requireApart",
                "String names, boolean same, int start, long cells, int other, long others",
                "same && start < other + others && other < start + cells",
                "names + \" overlap. Pass separate arrays or ranges\"",
                quoted(one.name() + " and " + other.name()),
                one.name() + " == " + other.name(),
                offset(one),
                span(one, columns),
                offset(other),
                span(other, columns));
    }

    private String distinctRows(Buffer one, Buffer other) {
        Buffer matrix = one.dimensions().size() == 2 ? one : other;
        Buffer rest = matrix.equals(one) ? other : one;
        String rows = matrix.dimensions().get(0).toString();
        String names = quoted(one.equals(other) ? "Rows of " + one.name() : one.name() + " and " + other.name());
        helpers.computeIfAbsent(
                "requireNoRow",
                name -> helper(name, "String names, Object[] rows, int count, Object array")
                        .addCode(
                                "for (int i = 0; i < count; i++) {\n    if (rows[i] == array) {\n        throw new $T(names + \" overlap. Pass separate arrays\");\n    }\n}\n",
                                IllegalArgumentException.class)
                        .build());
        if (rest.dimensions().size() == 1) {
            return "requireNoRow(" + names + ", " + matrix.name() + ", " + rows + ", " + rest.name() + ");\n";
        }
        return IntStream.range(0, rest.dimensions().get(0))
                .mapToObj(row -> "requireNoRow(" + names + ", " + matrix.name() + ", "
                        + (one.equals(other) ? Integer.toString(row) : rows) + ", " + rest.name() + "[" + row + "]);\n")
                .collect(joining());
    }

    private String call(String name, String parameters, String fault, String message, String... arguments) {
        helpers.computeIfAbsent(
                name,
                key -> helper(name, parameters)
                        .addCode(
                                "if ($L) {\n    throw new $T($L);\n}\n", fault, IllegalArgumentException.class, message)
                        .build());
        return name + "(" + String.join(", ", arguments) + ");\n";
    }

    private static MethodSpec.Builder helper(String name, String parameters) {
        Map<String, Class<?>> types = Map.of(
                "String",
                String.class,
                "int",
                int.class,
                "long",
                long.class,
                "boolean",
                boolean.class,
                "Object",
                Object.class,
                "Object[]",
                Object[].class);
        return JavaText.method(
                name,
                Modifier.PRIVATE,
                void.class,
                Stream.of(parameters.split(", "))
                        .map(parameter -> parameter.split(" ", 2))
                        .map(words -> new Entry.Parameter(requireNonNull(types.get(words[0])), words[1]))
                        .toList());
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }

    private static String offset(Buffer buffer) {
        return buffer.addressing().offset().isEmpty()
                ? "0"
                : buffer.addressing().offset();
    }

    /** The cells from a buffer's first to its last. */
    private static String span(Buffer buffer, boolean columns) {
        Buffer.Addressing at = buffer.addressing();
        if (at.stride().isEmpty()) {
            return Integer.toString(buffer.length());
        }
        return columns
                ? buffer.length() + "L * " + at.stride()
                : (buffer.length() / at.width() - 1) + "L * " + at.stride() + " + " + at.width();
    }
}
