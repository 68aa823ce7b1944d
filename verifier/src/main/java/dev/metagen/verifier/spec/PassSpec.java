package dev.metagen.verifier.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One of the runtime's passes. Counts and steps must be multiples of the elements in a vector, except in the leaf.
 *
 * @param size the radix, or 1 for a pass with tracks. As radix x count, it fixes the count whatever the argument says,
 *     which lets the JIT merge the range checks and spares it a register for each row
 * @param bits the vector width, or 0 for scalar code
 */
public record PassSpec(Pass pass, Size size, int bits) implements Spec {

    static final String KIND = "pass";
    /** Processors with no wider vectors take several times as long for a shuffle as for a load or a blend. */
    private static final int SLOW_SHUFFLE_BITS = 256;
    /** The dispatcher's key is the radix plus this many times the fixed count. No radix reaches it. */
    private static final int COUNT_WEIGHT = 17;

    public int radix() {
        return size.lengths().get(0);
    }

    /** The count, or 0 if the caller chooses it. */
    public int fixedCount() {
        return size.isMatrix() ? size.columns() : 0;
    }

    /** How many cells one vector holds. */
    public int cells(DataType type) {
        return !vector() ? 1 : bits / (type == DataType.FLOAT ? Float.SIZE : Double.SIZE);
    }

    /** How many complex numbers one step of an FFT pass takes. */
    public int lanes(DataType type) {
        return Math.max(1, cells(type) / 2);
    }

    /** Whether loads, blends and longer tables take the place of shuffles where they can. */
    public boolean sparesShuffles() {
        return bits == SLOW_SHUFFLE_BITS;
    }

    /** Whether the table has the layout of {@link Pass#FFT_SPREAD_COMBINE}. */
    public boolean spreadsTwiddles() {
        return pass == Pass.FFT_SPREAD_COMBINE || (pass == Pass.FFT_WHOLE && sparesShuffles());
    }

    @Override
    public String suffix() {
        return (pass.tracks().isEmpty() ? size.toString() : "") + (vector() ? "Vector" + bits : "Scalar");
    }

    @Override
    public Map<String, Integer> key() {
        Map<String, Integer> key = new LinkedHashMap<>();
        key.put("bits", bits);
        if (pass.tracks().isEmpty()) {
            key.put("shape", radix() + COUNT_WEIGHT * fixedCount());
        }
        return key;
    }

    @Override
    public boolean vector() {
        return bits > 0;
    }

    @Override
    public List<Entry> entries(Routine routine) {
        Class<?> array = routine.type().primitive().arrayType();
        List<Entry.Parameter> parameters = pass.parameters(array);
        List<Buffer> buffers = parameters.stream()
                .filter(parameter -> parameter.type() == array)
                .map(parameter -> Buffer.array(
                        parameter.name(), routine.type(), Buffer.Access.UPDATE, 0, Buffer.Addressing.PLAIN))
                .toList();
        return List.of(new Entry(routine.method(), void.class, parameters, buffers));
    }

    @Override
    public String convention() {
        return pass.keyword();
    }

    @Override
    public Fields fields() {
        return new Fields()
                .with("kind", KIND)
                .with("pass", pass)
                .with("size", size)
                .with("bits", bits);
    }

    static PassSpec from(Fields fields) {
        return new PassSpec(
                fields.keyword("pass", Pass.values()), Size.parse(fields.text("size")), fields.number("bits", 0, 512));
    }
}
