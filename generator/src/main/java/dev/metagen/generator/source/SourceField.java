package dev.metagen.generator.source;

import com.github.javaparser.ast.AccessSpecifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import org.jspecify.annotations.Nullable;

/** A field, a record component or an enum constant. Each has one instance. */
public final class SourceField {
    private final SourceClass owner;
    private final String name;
    private final Node declaration;
    private final boolean isStatic;
    private final boolean isFinal;

    private SourceField(SourceClass owner, String name, Node declaration, boolean isStatic, boolean isFinal) {
        this.owner = owner;
        this.name = name;
        this.declaration = declaration;
        this.isStatic = isStatic;
        this.isFinal = isFinal;
    }

    static SourceField declared(SourceClass owner, FieldDeclaration field, VariableDeclarator variable) {
        boolean constant = owner.isInterface();
        return new SourceField(
                owner, variable.getNameAsString(), variable, constant || field.isStatic(), constant || field.isFinal());
    }

    static SourceField component(SourceClass owner, Parameter component) {
        return new SourceField(owner, component.getNameAsString(), component, false, true);
    }

    static SourceField constant(SourceClass owner, EnumConstantDeclaration constant) {
        return new SourceField(owner, constant.getNameAsString(), constant, true, true);
    }

    public SourceClass owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    public Node declaration() {
        return declaration;
    }

    public boolean isStatic() {
        return isStatic;
    }

    public boolean isFinal() {
        return isFinal;
    }

    boolean isTransient() {
        return declaration.getParentNode().orElse(null) instanceof FieldDeclaration field && field.isTransient();
    }

    public boolean isVolatile() {
        return declaration.getParentNode().orElse(null) instanceof FieldDeclaration field && field.isVolatile();
    }

    /** A record's component and an enum's constant are there for all to read. */
    public AccessSpecifier access() {
        return !owner.isInterface() && declaration.getParentNode().orElse(null) instanceof FieldDeclaration field
                ? field.getAccessSpecifier()
                : AccessSpecifier.PUBLIC;
    }

    /** Whether a name, with or without its classes and its package, means this field. */
    public boolean answersTo(String given) {
        return ("." + owner.binaryName().replace('$', '.') + "." + name).endsWith("." + given);
    }

    @Override
    public String toString() {
        return owner + "." + name;
    }

    public JavaType type() {
        return declaration instanceof NodeWithType<?, ?> typed ? owner.scope().resolve(typed.getType()) : owner;
    }

    public @Nullable Expression initializer() {
        return declaration instanceof VariableDeclarator variable
                ? variable.getInitializer().orElse(null)
                : null;
    }
}
