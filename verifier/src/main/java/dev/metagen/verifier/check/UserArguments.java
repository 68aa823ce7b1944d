package dev.metagen.verifier.check;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.proof.PostState;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.GuardedArray;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The arguments of one call of a user's method or its kernel. Arrays are longer than needed where that is allowed. */
final class UserArguments {
    private static final int PADDING = 3;

    private final UserSpec spec;
    private final TestInput testInput;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();

    /** The array, or the rows, that each buffer had before the call. A number is an array of one. */
    private final Map<Buffer, List<Object>> rows = new LinkedHashMap<>();

    private int cells;

    /**
     * The caller passes the array of one parameter for another too.
     *
     * @param apart whether their offsets are so far apart that the cells do not overlap
     */
    record Twice(Buffer one, Buffer other, boolean apart) {}

    /** @param scalars gives the parameters that are not arrays */
    UserArguments(UserSpec spec, TestInput testInput, TestInput scalars, @Nullable Twice twice) {
        this.spec = spec;
        this.testInput = testInput;
        int next = Math.floorMod(testInput.name().hashCode(), GuardedArray.OFFSET);
        Map<String, Integer> least = spec.entry().positions(0, next % PADDING);
        for (Buffer buffer : spec.entry().arrays()) {
            Buffer.Addressing at = buffer.addressing();
            if (!at.stride().isEmpty()) {
                values.put(at.stride(), least.getOrDefault(at.stride(), 0));
            }
            if (!at.offset().isEmpty()) {
                values.putIfAbsent(
                        at.offset(), least.getOrDefault(at.offset(), 0) + (twice != null && !twice.apart() ? 1 : next));
            }
            next += twice == null ? 2 : index(buffer, buffer.length()) - index(buffer, 0);
        }
        for (Buffer buffer : spec.entry().buffers()) {
            values.put(
                    buffer.name(),
                    buffer.isScalar()
                            ? Cells.boxed(buffer.type(), scalars.cells().at(buffer.type(), cells++))
                            : array(buffer, buffer.parameter().type(), 0, twice == null ? next % PADDING : next));
        }
        if (twice != null) {
            share(get(twice.one().name()), twice.other());
        }
        spec.aliases().forEach((name, other) -> values.put(name, get(other)));
        spec.entry().buffers().forEach(this::remember);
    }

    /** An offset that nothing uses is 0. */
    Object get(String parameter) {
        return values.getOrDefault(parameter, 0);
    }

    int offset(Buffer buffer) {
        return (Integer) get(buffer.addressing().offset());
    }

    private int index(Buffer buffer, int cell) {
        return buffer.addressing()
                .index(cell, offset(buffer), (Integer) get(buffer.addressing().stride()));
    }

    /** The indices of the cells in one array of a buffer. */
    private BitSet stated(Buffer buffer) {
        BitSet stated = new BitSet();
        IntStream.range(0, columns(buffer)).forEach(cell -> stated.set(index(buffer, cell)));
        return stated;
    }

    private int end(Buffer buffer) {
        return index(buffer, columns(buffer) - 1) + 1;
    }

    private static int columns(Buffer buffer) {
        return buffer.isMatrix() ? buffer.dimensions().get(1) : buffer.length();
    }

    /** The cells of the buffers, in the order of a formula's inputs. */
    long[] inputs() {
        return held().cells().stream().mapToLong(Term::cell).toArray();
    }

    PostState after(Classes.Call call) {
        Object returned = call.with(spec.entry().parameters().stream()
                .map(parameter -> get(parameter.name()))
                .toArray());
        return held(postState -> {
            if (!spec.vector()) {
                postState.addResult(returned);
            }
        });
    }

    PostState held() {
        return held(postState -> {});
    }

    private PostState held(Consumer<PostState> result) {
        List<Term> stated = new ArrayList<>();
        List<Term> beyond = new ArrayList<>();
        rows.forEach((buffer, arrays) -> {
            BitSet own = stated(buffer);
            for (Object array : arrays) {
                for (int i = 0; i < Array.getLength(array); i++) {
                    (own.get(i) ? stated : beyond).add(Term.constant(buffer.type(), Cells.get(array, i)));
                }
            }
        });
        PostState postState = new PostState(
                spec.entry(),
                stated,
                names,
                this::contents,
                value -> value.getClass().isArray() ? value.getClass() : null);
        rows.keySet().stream()
                .filter(Buffer::isMatrix)
                .forEach(buffer -> postState.addRows(buffer.name(), get(buffer.name())));
        result.accept(postState);
        // If one array is passed twice, these cells hold the results of the other parameter.
        if (names.size()
                == rows.keySet().stream()
                        .mapToInt(buffer -> 1 + buffer.rows().size())
                        .sum()) {
            postState.add("the cells beyond the stated ones", DataType.LONG, beyond);
        }
        return postState;
    }

    private List<?> contents(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(i -> Array.get(array, i))
                .toList();
    }

    private void remember(Buffer buffer) {
        Object value = get(buffer.name());
        if (buffer.isScalar()) {
            value = Array.newInstance(buffer.type().primitive(), 1);
            Array.set(value, 0, get(buffer.name()));
        }
        List<Object> arrays = value instanceof Object[] matrix ? List.copyOf(Arrays.asList(matrix)) : List.of(value);
        rows.put(buffer, arrays);
        names.put(value, buffer.name());
        List<String> rowNames = buffer.rows();
        IntStream.range(0, rowNames.size()).forEach(row -> names.put(arrays.get(row), rowNames.get(row)));
    }

    /** Puts an array, or its first row, in the place of a parameter or its last row, if it is long enough for that. */
    private void share(Object array, Buffer other) {
        Object row = array instanceof Object[] matrix ? matrix[0] : array;
        int needed = end(other);
        if (other.exact() ? Array.getLength(row) != needed : Array.getLength(row) < needed) {
            return;
        }
        if (get(other.name()) instanceof Object[] matrix) {
            matrix[matrix.length - 1] = row;
        } else {
            values.put(other.name(), row);
        }
    }

    private Object array(Buffer buffer, Class<?> type, int level, int padding) {
        boolean innermost = level + 1 == buffer.dimensions().size();
        int length = innermost
                ? end(buffer) + (buffer.exact() ? 0 : padding)
                : buffer.dimensions().get(level);
        BitSet stated = stated(buffer);
        Object array = Array.newInstance(type.componentType(), length);
        for (int i = 0; i < length; i++) {
            if (innermost) {

                Cells.set(array, i, testInput.cells().at(buffer.type(), stated.get(i) ? cells++ : -1 - i));
            } else {
                Array.set(array, i, array(buffer, type.componentType(), level + 1, padding));
            }
        }
        return array;
    }
}
