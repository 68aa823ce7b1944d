package dev.metagen.generator.source;

import com.github.javaparser.ast.AccessSpecifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field, a record component or an enum constant. Each has one instance. */
public final class SourceField {
    /** These only describe code, for compilers and for checkers of nullness and of thread safety. */
    private static final Pattern KNOWN_ANNOTATIONS = Pattern.compile("java\\.(lang|lang\\.annotation|io)\\.\\w+"
            + "|(org\\.jspecify\\.annotations|org\\.jetbrains\\.annotations|com\\.google\\.errorprone\\.annotations"
            + "|net\\.jcip\\.annotations|javax\\.annotation\\.(concurrent|processing))\\.\\w+"
            + "|((javax|jakarta|androidx)\\.annotation|org\\.checkerframework\\.checker\\.nullness\\.qual)"
            + "\\.(Nullable|Non[nN]ull|Generated)");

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

    /** Record components and enum constants are effectively public. */
    public AccessSpecifier access() {
        return !owner.isInterface() && declaration.getParentNode().orElse(null) instanceof FieldDeclaration field
                ? field.getAccessSpecifier()
                : AccessSpecifier.PUBLIC;
    }

    /** The binary name of its class, a dot and its own name. */
    public String qualifiedName() {
        return owner.binaryName() + "." + name;
    }

    /** An annotation on the field or on its class that may stand for a setter, for injection or the like. */
    public Optional<String> unknownAnnotation() {
        Node member = declaration instanceof VariableDeclarator
                ? declaration.getParentNode().orElseThrow()
                : declaration;
        return Stream.of(member, owner.declaration())
                .flatMap(
                        node -> node instanceof NodeWithAnnotations<?> marked ? marked.getAnnotations().stream() : null)
                .map(AnnotationExpr::getNameAsString)
                .filter(written -> {
                    JavaType type = owner.scope().find(written);
                    String found = type instanceof SourceClass source
                            ? source.binaryName()
                            : type instanceof ForeignType foreign ? foreign.name() : written;
                    return !KNOWN_ANNOTATIONS.matcher(found).matches();
                })
                .findFirst();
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
