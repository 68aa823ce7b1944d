package dev.metagen.generator.source;

import com.github.javaparser.ast.body.Parameter;

import com.github.javaparser.ast.AccessSpecifier;
import java.util.ArrayList;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.List;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import java.util.stream.Stream;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;

/** Which members a class inherits, and which methods override which (JLS 8.2, 8.4.8 and 9.4.1). */
public final class Inheritance {
    /** A type as it is written in some class. */
    private record Written(SourceClass in, Type type) {}

    private Inheritance() {}

    /** Adds what a class inherits of one supertype's methods to those that it has so far. Its superclass comes first. */
    static void inherit(SourceClass heir, List<SourceMethod> offered, List<SourceMethod> found) {
        for (SourceMethod method : offered) {
            if (!passesOn(method.access(), method.owner(), heir) || (method.isStatic() && method.owner().isInterface())) {
                continue;
            }
            List<SourceMethod> rivals = found.stream().filter(other -> haveOneSignature(heir, method, other)).toList();
            if (rivals.stream().allMatch(rival -> beats(heir, method, rival))) {
                found.removeAll(rivals);
                found.add(method);
            }
        }
    }

    static boolean passesOn(AccessSpecifier access, SourceClass owner, SourceClass heir) {
        return access != AccessSpecifier.PRIVATE && (access != AccessSpecifier.NONE || owner.packageName().equals(heir.packageName()));
    }

    /** A class's method wins over an interface's, and an interface's over that of one that it extends. */
    private static boolean beats(SourceClass heir, SourceMethod method, SourceMethod rival) {
        return rival.owner() != heir && rival.owner().isInterface() && method.owner() != rival.owner() && method.owner().fits(rival.owner());
    }

    /** The method that runs when {@code method} is called on an object of this class. */
    public static SourceMethod implementation(SourceMethod method, SourceClass type) {
        if (type == method.owner() || method.access() == AccessSpecifier.PRIVATE) {
            return method;
        }
        SourceMethod above = type.superclass() instanceof SourceClass parent && parent.fits(method.owner()) ? implementation(method, parent) : method;
        return type.methods(method.name()).stream()
                .filter(other -> !other.isStatic() && other.access() != AccessSpecifier.PRIVATE && haveOneSignature(type, method, other))
                .filter(other -> Stream.of(method, above).anyMatch(overridden -> passesOn(overridden.access(), overridden.owner(), other.owner())))
                .findFirst()
                .orElse(above);
    }

    private static boolean haveOneSignature(SourceClass heir, SourceMethod one, SourceMethod other) {
        return one.parameterTypes().size() == other.parameterTypes().size()
                && (erased(one.parameterTypes()).equals(erased(other.parameterTypes())) || erased(parametersIn(heir, one)).equals(erased(parametersIn(heir, other))));
    }

    private static List<JavaType> erased(List<JavaType> types) {
        return types.stream().map(Inheritance::erased).toList();
    }

    private static JavaType erased(JavaType type) {
        return type instanceof ArrayType array ? new ArrayType(erased(array.component())) : type.isTop() ? ForeignType.OBJECT : type;
    }

    /** A method's parameter types, with the type arguments that the heir gives its supertypes. */
    private static List<JavaType> parametersIn(SourceClass heir, SourceMethod method) {
        List<JavaType> types = new ArrayList<>();
        for (Parameter parameter : method.declaration().getParameters()) {
            Type element = parameter.getType().getElementType();
            boolean own = method.declaration().getTypeParameters().stream().anyMatch(variable -> variable.getNameAsString().equals(element.asString()));
            Written written = own ? new Written(method.owner(), element) : seenFrom(heir, new Written(method.owner(), element));
            JavaType type = written.in().scope().resolve(written.type());
            for (int level = parameter.isVarArgs() ? -1 : 0; level < parameter.getType().getArrayLevel(); level++) {
                type = new ArrayType(type);
            }
            types.add(type);
        }
        return types;
    }

    private static Written seenFrom(SourceClass heir, Written written) {
        for (ClassOrInterfaceType named : heir.namedSupertypes()) {
            if (heir.scope().resolve(named) instanceof SourceClass parent && parent.fits(written.in()) && !parent.fits(heir)) {
                Written above = seenFrom(parent, written);
                List<Type> arguments = named.getTypeArguments().map(List::copyOf).orElse(List.of());
                int index = above.in() == parent && parent.declaration() instanceof NodeWithTypeParameters<?> generic
                        ? generic.getTypeParameters().stream().map(TypeParameter::getNameAsString).toList().indexOf(above.type().asString())
                        : -1;
                return index >= 0 && index < arguments.size() ? new Written(heir, arguments.get(index)) : above;
            }
        }
        return written;
    }
}
