package dev.metagen.generator.source;

import java.util.List;

/** A method or constructor, as far as choosing among overloads needs it. */
public interface Callable {
    List<JavaType> parameterTypes();

    boolean isVarArgs();

    JavaType returnType();
}
