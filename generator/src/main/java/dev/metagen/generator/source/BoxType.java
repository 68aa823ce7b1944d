package dev.metagen.generator.source;

/** A class such as {@code Double}. Its values are held as those of its primitive. */
public record BoxType(Primitive primitive) implements JavaType {
    @Override
    public boolean fits(JavaType target) {
        return equals(target) || target.isTop() || ForeignType.isJdkSubtype(primitive.box(), target);
    }

    @Override
    public JavaType unboxed() {
        return primitive;
    }

    /** The method option names a box as its primitive. */
    @Override
    public String toString() {
        return primitive.toString();
    }
}
