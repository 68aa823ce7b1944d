package dev.metagen.spec.header;

import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Part;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.passes.Passes;
import dev.metagen.spec.text.Fields;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One class of kernels of one of the runtime's passes.
 *
 * @param size the radix, or radix x count for a fixed count, or 1 for a pass with no radix
 * @param bits the vector width, or 0 for scalar code
 * @param fallback whether it is the scalar fallback of the kernel of that width. A fallback reads the same tables, and its results are
 *     bit-identical
 */
public record PassSpec(Pass pass, Size size, int bits, boolean fallback, Part part) implements Spec {
    static final String KIND = "pass";

    public PassSpec(Pass pass, Size size, int bits) {
        this(pass, size, bits, false, Part.WHOLE);
    }

    public PassSpec asFallback() {
        return new PassSpec(pass, size, bits, true, part);
    }

    public PassSpec cut(Part newPart) {
        return new PassSpec(pass, size, bits, fallback, newPart);
    }

    public PassShape shape(DataType type) {
        int cellBits = type == DataType.FLOAT ? Float.SIZE : Double.SIZE;
        return new PassShape(radix(), fixedCount(), bits, Math.max(1, bits / cellBits));
    }

    public PassLayout layout(Routine routine) {
        PassLayout layout = part.of(pass.layout(shape(routine.type())), inversion(routine) == Pass.Inverse.TRANSPOSE);
        return fallback ? layout.fallback() : layout;
    }

    /** How a routine differs from the forward one. */
    public Pass.Inverse inversion(Routine routine) {
        return routine.direction() == Direction.FORWARD ? Pass.Inverse.NONE : pass.inverse();
    }

    @Override
    public String simpleName(String prefix) {
        return pass.name()
                + (pass.bundle().hasRadix() ? size.toString() : "")
                + (bits == 0 ? "Scalar" : (fallback ? "Fallback" : "Vector") + bits)
                + (part.equals(Part.WHOLE) ? "" : "Part" + part);
    }

    @Override
    public Map<String, Integer> key() {
        Map<String, Integer> key = new LinkedHashMap<>();
        List<Pass> family = Passes.of(pass.family());
        if (family.size() > 1) {
            key.put("pass", family.indexOf(pass));
        }
        key.put("bits", bits);
        if (pass.bundle().hasRadix()) {
            key.put("radix", radix());
            key.put("fixedCount", fixedCount());
        }
        return key;
    }

    @Override
    public boolean vector() {
        return bits > 0 && !fallback;
    }

    @Override
    public List<Entry> entries(Routine routine) {
        List<Entry.Parameter> parameters = new ArrayList<>();
        List<Buffer> buffers = new ArrayList<>();
        pass.family().parameters().forEach((name, kind) -> {
            if (kind == Family.Kind.CELLS) {
                Buffer cells = Buffer.array(name, routine.type(), Buffer.Access.UPDATE, 0, Buffer.Addressing.PLAIN);
                buffers.add(cells);
                parameters.add(cells.parameter());
            } else {
                parameters.add(new Entry.Parameter(kind == Family.Kind.INDICES ? int[].class : int.class, name));
            }
        });
        return List.of(new Entry(routine.method(), void.class, parameters, buffers));
    }

    @Override
    public String convention() {
        return pass.family().name();
    }

    @Override
    public Fields fields() {
        return new Fields()
                .with("kind", KIND)
                .with("pass", pass.keyword())
                .with("size", size)
                .with("bits", bits)
                .unless(false, "fallback", fallback)
                .unless(Part.WHOLE, "part", part);
    }

    static PassSpec from(Fields fields) {
        return new PassSpec(
                Passes.named(fields.text("pass")),
                Size.parse(fields.text("size"), Integer.MAX_VALUE),
                fields.number("bits", 0, 512),
                fields.has("fallback"),
                fields.has("part") ? Part.parse(fields.text("part")) : Part.WHOLE);
    }

    private int radix() {
        return size.lengths().get(0);
    }

    private int fixedCount() {
        return size.isMatrix() ? size.columns() : 0;
    }
}
