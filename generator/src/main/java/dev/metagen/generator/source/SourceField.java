package dev.metagen.generator.source;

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

    public JavaType type() {
        return declaration instanceof NodeWithType<?, ?> typed ? owner.scope().resolve(typed.getType()) : owner;
    }

    public @Nullable Expression initializer() {
        return declaration instanceof VariableDeclarator variable
                ? variable.getInitializer().orElse(null)
                : null;
    }
}
