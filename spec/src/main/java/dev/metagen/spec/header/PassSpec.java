package dev.metagen.spec.header;

import dev.metagen.spec.transform.Size;

import dev.metagen.spec.transform.Direction;

import dev.metagen.spec.transform.DataType;

import dev.metagen.spec.text.Fields;

import dev.metagen.spec.text.Keyword;

import dev.metagen.spec.text.InputException;

import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One class of kernels of one of the runtime's passes.
 *
 * @param size the radix, or radix x count for a fixed count, or 1 for a pass with no radix
 * @param bits the vector width, or 0 for scalar code
 * @param twin whether it is the scalar code that has the tables and the arithmetic of that width, and so its bits
 */
public record PassSpec(Pass pass, Size size, int bits, boolean twin) implements Spec {
    static final String KIND = "pass";
    private static final String DEFINITIONS = "dev.metagen.spec.passes.";

    /** Finds a definition by its name, so that a new pass needs no entry in a list. */
    public static Pass named(String keyword) {
        try {
            if (keyword.matches("[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*")) {
                return Class.forName(DEFINITIONS + Keyword.camelCase(keyword))
                        .asSubclass(Pass.class)
                        .getConstructor()
                        .newInstance();
            }
            throw new ClassNotFoundException();
        } catch (ReflectiveOperationException | ClassCastException | NoClassDefFoundError e) {
            throw new InputException("Unknown pass '" + keyword + "'. Name a public class of " + DEFINITIONS
                    + "*, in lower case with hyphens, such as fft-leaf.");
        }
    }

    public PassShape shape(DataType type) {
        int cellBits = type == DataType.FLOAT ? Float.SIZE : Double.SIZE;
        return new PassShape(radix(), fixedCount(), bits, Math.max(1, bits / cellBits));
    }

    public PassLayout layout(DataType type) {
        PassLayout layout = pass.layout(shape(type));
        return twin ? layout.twin() : layout;
    }

    /** How a routine differs from the forward one. */
    public Pass.Inverse inversion(Routine routine) {
        return routine.direction() == Direction.FORWARD ? Pass.Inverse.NONE : pass.inverse();
    }

    @Override
    public String suffix() {
        return (pass.hasRadix() ? size.toString() : "") + (bits == 0 ? "Scalar" : (twin ? "Twin" : "Vector") + bits);
    }

    @Override
    public Map<String, Integer> key() {
        Map<String, Integer> key = new LinkedHashMap<>(Map.of("bits", bits));
        if (pass.hasRadix()) {
            key.put("radix", radix());
            key.put("fixedCount", fixedCount());
        }
        return key;
    }

    @Override
    public boolean vector() {
        return bits > 0 && !twin;
    }

    @Override
    public List<Entry> entries(Routine routine) {
        List<Entry.Parameter> parameters = new ArrayList<>();
        List<Buffer> buffers = new ArrayList<>();
        layout(routine.type()).parameters().forEach((name, kind) -> {
            if (kind == Parameters.Kind.CELLS) {
                Buffer cells = Buffer.array(name, routine.type(), Buffer.Access.UPDATE, 0, Buffer.Addressing.PLAIN);
                buffers.add(cells);
                parameters.add(cells.parameter());
            } else {
                parameters.add(new Entry.Parameter(kind == Parameters.Kind.OFFSETS ? int[].class : int.class, name));
            }
        });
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
                .with("pass", pass.keyword())
                .with("size", size)
                .with("bits", bits)
                .unless(false, "twin", twin);
    }

    static PassSpec from(Fields fields) {
        return new PassSpec(
                named(fields.text("pass")),
                Size.parse(fields.text("size")),
                fields.number("bits", 0, 512),
                fields.has("twin"));
    }

    private int radix() {
        return size.lengths().get(0);
    }

    private int fixedCount() {
        return size.isMatrix() ? size.columns() : 0;
    }
}
