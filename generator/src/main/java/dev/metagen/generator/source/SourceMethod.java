package dev.metagen.generator.source;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.AccessSpecifier;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.stmt.BlockStmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method or a constructor. */
public final class SourceMethod implements Callable {
    private final SourceClass owner;
    private final CallableDeclaration<?> declaration;
    private final boolean isStatic;
    private @Nullable List<JavaType> parameterTypes;

    SourceMethod(SourceClass owner, CallableDeclaration<?> declaration) {
        this.owner = owner;
        this.declaration = declaration;
        this.isStatic = declaration.isStatic();
    }

    public SourceClass owner() {
        return owner;
    }

    public CallableDeclaration<?> declaration() {
        return declaration;
    }

    public String name() {
        return declaration.getNameAsString();
    }

    public boolean isSynchronized() {
        return declaration() instanceof MethodDeclaration method && method.isSynchronized();
    }

    public boolean isStatic() {
        return isStatic;
    }

    public AccessSpecifier access() {
        return owner.isInterface() && !declaration.isPrivate()
                ? AccessSpecifier.PUBLIC
                : declaration.getAccessSpecifier();
    }

    /** Whether code in that class may call it. Protected methods are let through. */
    public boolean isAccessibleFrom(SourceClass caller) {
        return access() == AccessSpecifier.PRIVATE
                ? owner.topLevel() == caller.topLevel()
                : Inheritance.passesOn(access(), owner, caller);
    }

    /** Null if the method is abstract or native. */
    public @Nullable BlockStmt body() {
        return declaration instanceof MethodDeclaration method
                ? method.getBody().orElse(null)
                : ((ConstructorDeclaration) declaration).getBody();
    }

    public String parameterName(int index) {
        return declaration.getParameter(index).getNameAsString();
    }

    @Override
    public List<JavaType> parameterTypes() {
        if (parameterTypes == null) {
            parameterTypes =
                    declaration.getParameters().stream().map(this::type).toList();
        }
        return parameterTypes;
    }

    private JavaType type(Parameter parameter) {
        JavaType type = owner.scope().resolve(parameter.getType());
        return parameter.isVarArgs() ? new ArrayType(type) : type;
    }

    @Override
    public boolean isVarArgs() {
        return declaration.getParameters().getLast().map(Parameter::isVarArgs).orElse(false);
    }

    @Override
    public JavaType returnType() {
        return declaration instanceof MethodDeclaration method
                ? owner.scope().resolve(method.getType())
                : Primitive.VOID;
    }

    /** Such as {@code run(double[],int)}. */
    @Override
    public String toString() {
        return parameterTypes().stream().map(Object::toString).collect(joining(",", name() + "(", ")"));
    }
}
