package dev.metagen.spec.header;

import dev.metagen.spec.text.Fields;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.Arrangement;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A built-in transform of one size.
 *
 * @param sign the sign of the forward exponent
 * @param modulus for the NTT, and 0 otherwise
 * @param root the NTT's root of unity, and 0 otherwise
 * @param vector whether this is the class that transforms the columns of a matrix
 * @param wholeRange whether its routines on integers take every value of their type. Those of older headers have {@link #limits}
 */
public record KernelSpec(
        Transform transform,
        Variant variant,
        Size size,
        Norm norm,
        int sign,
        Arrangement arrangement,
        long modulus,
        long root,
        boolean vector,
        Form form,
        boolean wholeRange)
        implements Spec {
    static final String KIND = "kernel";

    /** The transform with every other choice at its default. */
    public static KernelSpec of(Transform transform, int n, Norm norm) {
        return new KernelSpec(
                transform,
                transform.variants().get(0),
                Size.of(n),
                norm,
                -1,
                Arrangement.of(transform.layouts().get(0)),
                0,
                0,
                false,
                Form.STRAIGHT,
                false);
    }

    /** Whether an NTT takes only residues, or a scaled Walsh transform only integers whose sums do not wrap. */
    public boolean limits(Routine routine) {
        return !wholeRange
                && !routine.type().isFloating()
                && (transform == Transform.NTT
                        || (transform == Transform.WALSH && normHalves(routine.direction()) > 0));
    }

    public KernelSpec asVector() {
        return new KernelSpec(transform, variant, size, norm, sign, arrangement, modulus, root, true, form, wholeRange);
    }

    public KernelSpec sized(Size next, long nextRoot) {
        return new KernelSpec(
                transform, variant, next, norm, sign, arrangement, modulus, nextRoot, vector, form, wholeRange);
    }

    public KernelSpec in(Form next) {
        return new KernelSpec(
                transform, variant, size, norm, sign, arrangement, modulus, root, vector, next, wholeRange);
    }

    /** The plain transform of one row or column. */
    public KernelSpec line(int length) {
        return new KernelSpec(
                transform,
                variant,
                Size.of(length),
                norm,
                sign,
                Arrangement.of(layout()),
                modulus,
                root,
                vector,
                form,
                wholeRange);
    }

    @Override
    public String subject() {
        return transform.keyword();
    }

    public Layout layout() {
        return arrangement.layout();
    }

    public boolean hasLoopForm() {
        return Form.hasLoops(transform, variant)
                && Form.hasLoops(size)
                && !vector
                && arrangement.equals(Arrangement.of(layout()));
    }

    /** The elements of the signal. */
    public int samples() {
        return (transform == Transform.MDCT ? 2 : 1) * size.points();
    }

    /** Whether the signal and its spectrum have an array each. */
    public boolean isOutOfPlace() {
        return layout() == Layout.BINS || transform == Transform.MDCT;
    }

    /** How many square roots of the round trip's gain this direction divides by: 0, 1 or 2. */
    public int normHalves(Direction direction) {
        return switch (norm) {
            case BACKWARD -> direction == Direction.INVERSE ? 2 : 0;
            case FORWARD -> direction == Direction.FORWARD ? 2 : 0;
            case ORTHO -> 1;
            case NONE -> 0;
        };
    }

    @Override
    public List<Entry> entries(Routine routine) {
        List<Buffer> buffers = buffers(routine);
        if (vector) {
            return List.of(Entry.of(
                    routine.method() + Entry.COLUMNS_SUFFIX,
                    addressed(buffers, at -> new Buffer.Addressing(at.offset(), "columns", 1))));
        }
        List<Entry> entries = new ArrayList<>();
        entries.add(Entry.of(routine.method(), addressed(buffers, at -> new Buffer.Addressing("", "", at.width()))));
        entries.add(Entry.of(
                routine.method(), addressed(buffers, at -> new Buffer.Addressing(at.offset(), "", at.width()))));
        if (arrangement.strided()) {
            entries.add(Entry.of(routine.method(), buffers));
        }
        return entries;
    }

    /** In the loop form, the private method that does a routine's work. */
    public Entry passes(Routine routine) {
        Entry offsets = entries(routine).get(1);
        return new Entry(offsets.name() + Form.PASSES_SUFFIX, void.class, offsets.parameters(), offsets.buffers());
    }

    private static List<Buffer> addressed(List<Buffer> buffers, UnaryOperator<Buffer.Addressing> change) {
        return buffers.stream()
                .map(buffer -> buffer.with(change.apply(buffer.addressing())))
                .toList();
    }

    private List<Buffer> buffers(Routine routine) {
        int n = size.points();
        DataType type = routine.type();
        if (transform == Transform.CONVOLUTION) {
            return List.of(
                    own("a", type, Buffer.Access.READ, n, 1),
                    own("b", type, Buffer.Access.READ, n, 1),
                    own("out", type, Buffer.Access.WRITE, variant == Variant.LINEAR ? 2 * n - 1 : n, 1));
        }
        if (isOutOfPlace()) {
            boolean forward = routine.direction() == Direction.FORWARD;
            Buffer signal = own("signal", type, forward ? Buffer.Access.READ : Buffer.Access.WRITE, samples(), 1);
            Buffer.Access access = forward ? Buffer.Access.WRITE : Buffer.Access.READ;
            Buffer bins = transform == Transform.MDCT
                    ? own("coefficients", type, access, n, 1)
                    : own("spectrum", type, access, n / 2 + 1, 2);
            return forward ? List.of(signal, bins) : List.of(bins, signal);
        }
        int width = layout() == Layout.INTERLEAVED ? 2 : 1;
        return (layout() == Layout.SPLIT ? Stream.of("re", "im") : Stream.of("data"))
                .map(name -> Buffer.array(
                        name, type, Buffer.Access.UPDATE, width * n, new Buffer.Addressing("offset", "stride", width)))
                .toList();
    }

    private static Buffer own(String name, DataType type, Buffer.Access access, int elements, int width) {
        return Buffer.array(
                name, type, access, width * elements, new Buffer.Addressing(name + "Offset", name + "Stride", width));
    }

    @Override
    public String convention() {
        return fields().without(
                        "kind", "size", "root", "stride", "vector", "nonzero-inputs", "outputs", "form", "whole-range")
                .toString();
    }

    @Override
    public Fields fields() {
        Fields fields = new Fields().with("kind", KIND).with("transform", transform);
        if (transform.names(variant)) {
            fields.with("variant", variant);
        }
        fields.with("size", size).with("norm", norm);
        if (transform.hasSign()) {
            fields.with("sign", sign);
        }
        return fields.with(arrangement.fields())
                .unless(0L, "modulus", modulus)
                .unless(0L, "root", root)
                .unless(false, "vector", vector)
                .unless(Form.STRAIGHT, "form", form)
                .unless(false, "whole-range", wholeRange);
    }

    @Override
    public int format() {
        return wholeRange ? 3 : form == Form.LOOPS ? 2 : 1;
    }

    static KernelSpec from(Fields fields) {
        Transform transform = fields.keyword("transform", Transform.values());
        boolean modular = transform == Transform.NTT;
        long modulus = modular ? fields.wideNumber("modulus", 2, 1L << 62) : 0;
        Form form = fields.has("form") ? fields.keyword("form", Form.values()) : Form.STRAIGHT;
        KernelSpec spec = new KernelSpec(
                transform,
                fields.has("variant") || transform.names(Variant.STANDARD)
                        ? Keyword.parse("variant", fields.text("variant"), transform.variants())
                        : Variant.STANDARD,
                Size.parse(fields.text("size"), form.maxPoints()),
                fields.keyword("norm", Norm.values()),
                transform.hasSign() && fields.text("sign").equals("1") ? 1 : -1,
                Arrangement.from(fields, transform),
                modulus,
                modular ? fields.wideNumber("root", 1, modulus - 1) : 0,
                fields.has("vector"),
                form,
                fields.has("whole-range"));
        if (form == Form.LOOPS && !spec.hasLoopForm()) {
            throw new InputException("No such kernel comes as loops.");
        }
        return spec;
    }
}
