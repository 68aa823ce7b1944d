package dev.metagen.generator.source;

import org.jspecify.annotations.Nullable;

/** A type whose source we do not have. It may be named freely; only using it can be an error. */
public record ForeignType(String name) implements JavaType {
    public static final ForeignType OBJECT = new ForeignType("java.lang.Object");

    /** A type variable that erases to Object. Where it is used, it may stand for any class. */
    public static final ForeignType VARIABLE = new ForeignType("erased.Object");

    public static final ForeignType STRING = new ForeignType("java.lang.String");
    public static final ForeignType NULL = new ForeignType("null");

    @Override
    public boolean fits(JavaType target) {
        return equals(NULL)
                ? !(target instanceof Primitive)
                : equals(target) || target.isTop() || isJdkSubtype(load(), target);
    }

    static boolean isJdkSubtype(@Nullable Class<?> type, JavaType target) {
        Class<?> other = target instanceof ForeignType foreign ? foreign.load() : null;
        return type != null && other != null && other.isAssignableFrom(type);
    }

    /** The class, if it is one of the JDK's. */
    public @Nullable Class<?> load() {
        try {
            return name.startsWith("java.") ? Class.forName(name, false, ClassLoader.getPlatformClassLoader()) : null;
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    @Override
    public String toString() {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
