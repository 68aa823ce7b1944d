package dev.metagen.spec.user;

import java.io.Serializable;

/**
 * Java that carries a kernel's parameters into the fields and objects of its original, and back. It surrounds {@link
 * Original#call}, and may use the methods {@link #GET} and {@link #SET}. Both are empty if there is no such data.
 *
 * @param before statements that declare {@code Object[] $o}, the objects of the call, and fill them
 * @param after statements that empty them, and return. {@code $r} is what the call gave
 */
public record FieldAdapter(String before, String after) implements Serializable {
    public static final FieldAdapter NONE = new FieldAdapter("", "");

    /**
     * The name of a method that reads a field, whatever its access. Its arguments are an object or the binary name of a
     * class, and the field's name.
     */
    public static final String GET = "metagenGet";

    /** The name of a method that writes a field. It has the same arguments, and then the value. */
    public static final String SET = "metagenSet";

    public boolean isEmpty() {
        return before.isEmpty();
    }

    /** Whether it may assign a field of this name, which therefore cannot stay final. */
    public boolean touches(String field) {
        return before.contains('"' + field + '"');
    }
}
