package dev.metagen.generator.source;

/** The type of a variable or a value. Generic types are erased, and a box counts as its primitive. */
public sealed interface JavaType permits Primitive, ArrayType, SourceClass, ForeignType {
    /** Whether a value of this type may be passed where {@code target} is declared, with no cast. */
    boolean fits(JavaType target);
}
