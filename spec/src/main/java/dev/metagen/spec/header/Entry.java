package dev.metagen.spec.header;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A public static method of a generated class.
 *
 * @param buffers those of its parameters that hold data
 */
public record Entry(String name, Class<?> returns, List<Parameter> parameters, List<Buffer> buffers) {
    /** Ends the name of a method that takes each column of a matrix as one signal. */
    public static final String COLUMNS_SUFFIX = "Columns";

    /**
     * If the number of columns is a multiple of this, the rows share cache sets, and a method for columns copies them
     * first.
     */
    public static final int CROWDED_COLUMNS = 256;

    /** The columns are copied in strips of this width. It is whole vectors of any size, and not a power of two. */
    public static final int STRIP_COLUMNS = 80;

    private static final int CACHE_WAYS = 12;
    private static final int MAX_STAGED_ROWS = 256;

    /** A parameter of primitive or array type. */
    public record Parameter(Class<?> type, String name) {}

    /** A method in which each offset and stride follows the last array that uses it. */
    static Entry of(String name, List<Buffer> buffers) {
        List<Parameter> parameters = new ArrayList<>();
        for (Buffer buffer : buffers) {
            parameters.add(buffer.parameter());
            for (String used :
                    List.of(buffer.addressing().offset(), buffer.addressing().stride())) {
                if (!used.isEmpty()) {
                    parameters.remove(new Parameter(int.class, used));
                    parameters.add(new Parameter(int.class, used));
                }
            }
        }
        return new Entry(name, void.class, parameters, buffers);
    }

    /** The buffers that are not scalars. */
    public List<Buffer> arrays() {
        return buffers.stream().filter(buffer -> !buffer.isScalar()).toList();
    }

    /** Whether a method for columns has the path for a crowded matrix. Few rows do not crowd, and many do not fit. */
    public boolean isStaged() {
        int rows = arrays().stream().mapToInt(Buffer::length).sum();
        return rows > CACHE_WAYS && rows <= MAX_STAGED_ROWS;
    }

    /** Offsets and strides that a user's kernel accepts, by name. Each is so much more than it must be. */
    public Map<String, Integer> positions(int moreOffset, int moreStride) {
        Map<String, Integer> numbers = new HashMap<>();
        arrays().forEach(buffer ->
                numbers.merge(buffer.addressing().stride(), buffer.addressing().width() + moreStride, Math::max));
        for (Buffer buffer : arrays()) {
            Buffer.Addressing at = buffer.addressing();
            numbers.merge(
                    at.offset(),
                    Math.max(0, -at.index(0, 0, numbers.getOrDefault(at.stride(), 0))) + moreOffset,
                    Math::max);
        }
        numbers.put("", 0);
        return numbers;
    }

    public Class<?>[] types() {
        return parameters.stream().map(Parameter::type).toArray(Class<?>[]::new);
    }

    /** The parameter names, as the arguments of a call. */
    public String arguments() {
        return parameters.stream().map(Parameter::name).collect(joining(", "));
    }

    /** A name like {@code wanted} that no parameter has. */
    public String freeName(String wanted) {
        return parameters.stream().anyMatch(parameter -> parameter.name().equals(wanted))
                ? freeName(wanted + "_")
                : wanted;
    }

    /** The name and the parameter types, which identify the method in its class. */
    @Override
    public String toString() {
        return parameters.stream().map(p -> p.type().getSimpleName()).collect(joining(", ", name + "(", ")"));
    }
}
