package dev.metagen.generator.source;

/** An array of {@code component}. */
public record ArrayType(JavaType component) implements JavaType {
    @Override
    public boolean fits(JavaType target) {
        if (target instanceof ArrayType array) {
            return component instanceof Primitive ? component == array.component : component.fits(array.component);
        }
        return target.isTop() || ForeignType.isJdkSubtype(Object[].class, target);
    }

    @Override
    public String toString() {
        return component + "[]";
    }
}
