package dev.metagen.verifier.proof;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.symbolic.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/** Everything that a caller can observe after a call, whether the call was symbolic or real. */
public final class PostState {
    private final List<Term> cells;
    private final NavigableMap<Integer, Part> parts = new TreeMap<>();
    private final StringJoiner shape = new StringJoiner(" and ").setEmptyValue("nothing else");
    private final IdentityHashMap<Object, String> names;
    private final Function<Object, List<?>> contents;
    private final Function<Object, @Nullable Class<?>> arrayTypes;
    private final Class<?> returns;
    private final Map<Class<?>, Term> thrown = new LinkedHashMap<>();

    private record Part(String name, DataType type, boolean isResult) {}

    /**
     * @param cells those of the entry's buffers
     * @param names the arrays that the caller gave
     * @param contents gives the cells or rows of any other array, and of a matrix
     * @param arrayTypes gives null for what is no array
     */
    public PostState(
            Entry entry,
            List<Term> cells,
            IdentityHashMap<Object, String> names,
            Function<Object, List<?>> contents,
            Function<Object, @Nullable Class<?>> arrayTypes) {
        this.cells = new ArrayList<>(cells);
        this.names = new IdentityHashMap<>(names);
        this.contents = contents;
        this.arrayTypes = arrayTypes;
        this.returns = entry.returns();
        int first = 0;
        for (Buffer buffer : entry.buffers()) {
            parts.put(first, new Part(buffer.name(), buffer.type(), buffer.isWritten()));
            first += buffer.length();
        }
    }

    /** The cells of the buffers, then those of new arrays, and then a returned number. */
    public List<Term> cells() {
        return cells;
    }

    /** After a symbolic call, the flag of the inputs on which it throws each exception instead. */
    public Map<Class<?>, Term> thrown() {
        return thrown;
    }

    /** Says which array is in which row, and which is returned. */
    public String shape() {
        return shape.toString();
    }

    public DataType type(int cell) {
        return parts.floorEntry(cell).getValue().type();
    }

    /** Whether the cell is not one that the method only reads. */
    public boolean isResult(int cell) {
        return parts.floorEntry(cell).getValue().isResult();
    }

    public String describe(int cell) {
        return cell - parts.floorKey(cell) + " of "
                + parts.floorEntry(cell).getValue().name();
    }

    public void addRows(String name, Object matrix) {
        shape.add(name + " = " + rows(matrix));
    }

    public void addResult(@Nullable Object returned) {
        if (returns.isArray()) {
            shape.add("the result " + name(returned));
        } else if (returns != void.class) {
            add("the result", DataType.of(returns), List.of(requireNonNull(returned)));
        }
    }

    /** Accepts terms, or boxed numbers. */
    public void add(String name, DataType type, List<?> numbers) {
        parts.put(cells.size(), new Part(name, type, true));
        numbers.forEach(number -> cells.add(number instanceof Value value ? Values.term(value) : Term.unboxed(number)));
    }

    private String rows(Object matrix) {
        return contents.apply(matrix).stream().map(this::name).collect(joining(", ", "{", "}"));
    }

    private String name(@Nullable Object array) {
        Class<?> type = array == null ? null : arrayTypes.apply(array);
        if (array == null || type == null) {
            return array == null || array.equals(Values.NULL) ? "null" : "unknown";
        }
        if (!names.containsKey(array)) {
            if (type.componentType().isArray()) {
                names.put(array, rows(array));
            } else {
                List<?> numbers = contents.apply(array);
                names.put(array, "new " + type.componentType() + "[" + numbers.size() + "] #" + names.size());
                add(returns.isArray() ? "the result" : "a new row", DataType.of(type), numbers);
            }
        }
        return requireNonNull(names.get(array));
    }
}
