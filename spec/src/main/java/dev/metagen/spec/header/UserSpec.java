package dev.metagen.spec.header;

import static java.util.stream.Collectors.joining;

import dev.metagen.spec.text.Fields;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.user.Frozen;
import dev.metagen.spec.user.Original;
import dev.metagen.spec.user.Snapping;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A user's method, unrolled at one size.
 *
 * @param entry the scalar kernel's method
 * @param aliases parameters that must be the same array as another
 * @param distinct pairs of arrays that the original compares by identity, as {@code a:b}
 * @param strict whether results equal the original's bit for bit
 */
public record UserSpec(
        Size size,
        Entry entry,
        Map<String, String> aliases,
        List<String> distinct,
        Original original,
        boolean strict,
        Snapping snapping,
        boolean vector)
        implements Spec {
    /** In all of a method's arrays together. */
    public static final int MAX_CELLS = 65_536;

    static final String KIND = "unrolled";
    private static final Pattern BUFFER = Pattern.compile("(\\w+):(\\w+):((?:\\d{1,5}(?:x\\d{1,5})?)?):(\\w*):(exact|)"
            + "(?::(\\w*):([1-9]\\d{0,4}):(-?\\d{1,9}):(-?\\d{1,9}):(\\d{1,5}))?");

    public UserSpec asVector() {
        return new UserSpec(size, entry, aliases, distinct, original, strict, snapping, true);
    }

    public UserSpec asScalar() {
        return new UserSpec(size, entry, aliases, distinct, original, strict, snapping, false);
    }

    /** The same, with the promise of the original's bits. */
    public UserSpec asStrict() {
        return new UserSpec(size, entry, aliases, distinct, original, true, Snapping.NONE, vector);
    }

    /** The largest relative error of one rounding in the types of its parameters and its result. */
    public double roundoff() {
        return Stream.concat(Stream.of(entry.types()), Stream.of(entry.returns()))
                        .anyMatch(type -> type.getSimpleName().startsWith("float"))
                ? DataType.FLOAT.roundoff()
                : DataType.DOUBLE.roundoff();
    }

    @Override
    public int format() {
        return original.digest().isEmpty() ? 1 : original.frozen().equals(Frozen.NONE) ? 2 : 3;
    }

    @Override
    public boolean needsDistinct(Buffer one, Buffer other) {
        return distinct.contains(one.name() + ":" + other.name()) || distinct.contains(other.name() + ":" + one.name());
    }

    @Override
    public String subject() {
        return original.owner().substring(original.owner().lastIndexOf('.') + 1).replace('$', '.') + "." + entry.name();
    }

    @Override
    public List<Entry> entries(Routine routine) {
        if (!vector) {
            return List.of(entry);
        }
        return List.of(Entry.of(
                entry.name() + Entry.COLUMNS_SUFFIX,
                entry.buffers().stream()
                        .map(buffer -> buffer.isScalar()
                                ? buffer
                                : new Buffer(
                                        buffer.name(),
                                        buffer.type(),
                                        buffer.access(),
                                        buffer.dimensions(),
                                        new Buffer.Addressing(
                                                entry.freeName(buffer.name() + "Offset"), entry.freeName("columns"), 1),
                                        false))
                        .toList()));
    }

    @Override
    public String convention() {
        // The call holds the fixed arguments, and the names of the last parameters tell which fields are data.
        return Stream.of(
                        original.owner() + "." + entry,
                        original.receiver(),
                        original.setup(),
                        original.call(),
                        original.adapter().isEmpty() ? "" : "parameters " + entry.arguments(),
                        aliases.isEmpty() ? "" : "alias " + aliases,
                        original.frozen().values().isEmpty()
                                ? ""
                                : "freeze " + new TreeMap<>(original.frozen().values()))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    @Override
    public Fields fields() {
        return new Fields()
                .with("kind", KIND)
                .with("size", size)
                .with("method", entry.name())
                .with("returns", entry.returns().getSimpleName())
                .withEach(
                        "parameter",
                        entry.parameters().stream()
                                .map(parameter -> parameter.name() + ":"
                                        + parameter.type().getSimpleName())
                                .toList())
                .withEach("buffer", entry.buffers().stream().map(UserSpec::text).toList())
                .withEach(
                        "alias",
                        aliases.entrySet().stream()
                                .map(pair -> pair.getKey() + ":" + pair.getValue())
                                .toList())
                .withEach("distinct", distinct)
                .unless(false, "strict", strict)
                .with(snapping.fields())
                .unless(false, "vector", vector)
                .with(original.fields());
    }

    private static String text(Buffer buffer) {
        Buffer.Addressing at = buffer.addressing();
        Buffer.Corner corner = at.corner();
        return String.join(
                        ":",
                        buffer.name(),
                        buffer.access().keyword(),
                        buffer.dimensions().stream().map(Object::toString).collect(joining("x")),
                        at.offset(),
                        buffer.exact() ? "exact" : "")
                + (at.stride().isEmpty() && corner.equals(Buffer.Corner.NONE)
                        ? ""
                        : ":" + at.stride() + ":" + at.width() + ":" + corner.row() + ":" + corner.column() + ":"
                                + corner.skipped());
    }

    private static Buffer.Addressing addressing(Matcher parts) {
        IntUnaryOperator number = group -> Integer.parseInt(parts.group(group));
        return parts.group(6) == null
                ? new Buffer.Addressing(parts.group(4), "", 1)
                : new Buffer.Addressing(
                        parts.group(4),
                        parts.group(6),
                        number.applyAsInt(7),
                        new Buffer.Corner(number.applyAsInt(8), number.applyAsInt(9), number.applyAsInt(10)));
    }

    static UserSpec from(Fields fields) {
        Map<String, Class<?>> types = new LinkedHashMap<>();
        fields.pairs("parameter").forEach((name, type) -> types.put(name, type(type)));
        List<Buffer> buffers =
                fields.each("buffer").stream().map(text -> buffer(text, types)).toList();
        Map<String, String> aliases = fields.pairs("alias");
        Set<String> explained = new HashSet<>(aliases.keySet());
        buffers.forEach(buffer ->
                explained.addAll(List.of(buffer.name(), buffer.addressing().offset())));
        if (!types.keySet().containsAll(aliases.values())
                || types.keySet().stream()
                        .anyMatch(name -> !explained.contains(name) && types.get(name) != int.class)) {
            throw new InputException("Its parameters and buffers do not fit together.");
        }
        String returns = fields.text("returns");
        Entry entry = new Entry(
                fields.text("method"),
                returns.equals("void") ? void.class : type(returns),
                types.entrySet().stream()
                        .map(pair -> new Entry.Parameter(pair.getValue(), pair.getKey()))
                        .toList(),
                buffers);
        return new UserSpec(
                Size.parse(fields.text("size")),
                entry,
                aliases,
                fields.each("distinct"),
                Original.from(fields),
                fields.has("strict"),
                Snapping.from(fields),
                fields.has("vector"));
    }

    private static Buffer buffer(String text, Map<String, Class<?>> types) {
        Matcher parts = BUFFER.matcher(text);
        Class<?> declared = parts.matches() ? types.get(parts.group(1)) : null;
        if (declared != null) {
            List<Integer> dimensions = Stream.of(parts.group(3).split("x"))
                    .filter(length -> !length.isEmpty())
                    .map(Integer::valueOf)
                    .toList();
            Buffer buffer = new Buffer(
                    parts.group(1),
                    DataType.of(declared),
                    Keyword.parse("access", parts.group(2), Buffer.Access.values()),
                    dimensions,
                    addressing(parts),
                    !parts.group(5).isEmpty());
            if (buffer.parameter().type() == declared
                    && dimensions.stream().mapToLong(length -> length).reduce(1, Math::multiplyExact) <= MAX_CELLS) {
                return buffer;
            }
        }
        throw new InputException("'" + text + "' is not a buffer.");
    }

    private static Class<?> type(String name) {
        Class<?> type = Keyword.parse("type", name.replaceFirst("(\\[]){1,2}$", ""), DataType.values())
                .primitive();
        return name.endsWith("[][]") ? type.arrayType().arrayType() : name.endsWith("[]") ? type.arrayType() : type;
    }
}
