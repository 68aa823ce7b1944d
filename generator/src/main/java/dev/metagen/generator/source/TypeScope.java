package dev.metagen.generator.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves the type names that are written inside one class. */
public final class TypeScope {
    private final SourceClass owner;
    private final IdentityHashMap<Type, JavaType> resolved = new IdentityHashMap<>();
    private final Map<String, Optional<JavaType>> named = new HashMap<>();

    TypeScope(SourceClass owner) {
        this.owner = owner;
    }

    /** Never fails: a name that leads nowhere gives a {@link ForeignType}. */
    public JavaType resolve(Type type) {
        JavaType found = resolved.get(type);
        if (found == null) {
            found = compute(type);
            resolved.put(type, found);
        }
        return found;
    }

    private JavaType compute(Type type) {
        if (type.isArrayType()) {
            return new ArrayType(resolve(type.asArrayType().getComponentType()));
        }
        // The parser spells a primitive in the default locale, which in Turkish leaves int without its dot.
        if (type.isPrimitiveType()) {
            return Primitive.valueOf(type.asPrimitiveType().getType().name());
        }
        JavaType found = null;
        String name = type.asString();
        if (type instanceof ClassOrInterfaceType reference) {
            name = reference.getNameWithScope();
            found = typeVariable(reference, name);
            found = found != null ? found : find(name);
        }
        Primitive primitive = Primitive.named(found instanceof ForeignType foreign ? foreign.name() : name);
        if (primitive != null) {
            return type instanceof ClassOrInterfaceType ? new BoxType(primitive) : primitive;
        }
        return found != null ? found : new ForeignType(name);
    }

    private @Nullable JavaType typeVariable(Node use, String name) {
        for (Node node = use; node != null; node = node.getParentNode().orElse(null)) {
            if (node instanceof NodeWithTypeParameters<?> generic) {
                for (TypeParameter parameter : generic.getTypeParameters()) {
                    if (parameter.getNameAsString().equals(name)) {
                        JavaType bound = parameter.getTypeBound().isEmpty()
                                ? null
                                : find(parameter.getTypeBound().get(0).getNameWithScope());
                        return bound instanceof SourceClass ? bound : ForeignType.VARIABLE;
                    }
                }
            }
        }
        return null;
    }

    /** Finds the type that a simple or dotted name means here. */
    public @Nullable JavaType find(String name) {
        Optional<JavaType> found = named.get(name);
        if (found == null) {
            found = Optional.ofNullable(name.contains(".") ? dotted(name) : simple(name));
            named.put(name, found);
        }
        return found.orElse(null);
    }

    /** Java for a type, as it can be written here. */
    public String name(JavaType type) {
        if (type instanceof ArrayType array) {
            return name(array.component()) + "[]";
        }
        if (type instanceof SourceClass source) {
            return find(source.toString()) == source
                    ? source.toString()
                    : source.binaryName().replace('$', '.');
        }
        return type.isTop() ? "Object" : type instanceof ForeignType foreign ? foreign.name() : type.toString();
    }

    private @Nullable JavaType dotted(String name) {
        int dot = name.lastIndexOf('.');
        JavaType outer = find(name.substring(0, dot));
        String member = name.substring(dot + 1);
        return outer instanceof SourceClass source
                ? source.memberType(member)
                : owner.imports()
                        .qualified(
                                outer instanceof ForeignType foreign && foreign.load() != null
                                        ? foreign.name() + "$" + member
                                        : name);
    }

    private @Nullable JavaType simple(String name) {
        for (SourceClass type = owner; type != null; type = type.enclosing()) {
            SourceClass member = type.memberType(name);
            if (member != null) {
                return member;
            }
        }
        return owner.imports().simple(name);
    }
}
