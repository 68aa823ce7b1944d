package dev.metagen.generator.source;

/** The type of a variable or a value. Generic types are erased. */
public sealed interface JavaType permits Primitive, BoxType, ArrayType, SourceClass, ForeignType {
    /** Whether a value of this type may be passed where {@code target} is declared, with no cast. */
    boolean fits(JavaType target);

    /** A box's primitive, or else this type. */
    default JavaType unboxed() {
        return this;
    }

    /** What the innermost cells of an array hold, or else this type. */
    default JavaType element() {
        return this instanceof ArrayType array ? array.component().element() : this;
    }

    /** Whether every object is of this type. */
    default boolean isTop() {
        return equals(ForeignType.OBJECT) || equals(ForeignType.VARIABLE);
    }
}
