package dev.metagen.generator.source;

import com.github.javaparser.ast.AccessSpecifier;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Which members a class inherits, and which methods override which (JLS 8.2, 8.4.8 and 9.4.1). */
public final class Inheritance {
    /** A type as it is written in some class, without the dimensions of an array. */
    private record Written(SourceClass in, Type element, int dimensions) {
        static Written of(SourceClass in, Type type, int moreDimensions) {
            return new Written(in, type.getElementType(), type.getArrayLevel() + moreDimensions);
        }
    }

    private Inheritance() {}

    /**
     * Adds the methods that a class inherits from one supertype to those found so far. The superclass is processed
     * first.
     */
    static void inherit(SourceClass heir, List<SourceMethod> offered, List<SourceMethod> found) {
        for (SourceMethod method : offered) {
            if (!passesOn(method.access(), method.owner(), heir)
                    || (method.isStatic() && method.owner().isInterface())) {
                continue;
            }
            List<SourceMethod> rivals = found.stream()
                    .filter(other -> haveOneSignature(heir, method, other))
                    .toList();
            if (rivals.stream().allMatch(rival -> beats(heir, method, rival))) {
                found.removeAll(rivals);
                found.add(method);
            }
        }
    }

    static boolean passesOn(AccessSpecifier access, SourceClass owner, SourceClass heir) {
        return access != AccessSpecifier.PRIVATE
                && (access != AccessSpecifier.NONE || owner.packageName().equals(heir.packageName()));
    }

    /** A class's method wins over an interface's method, and a subinterface's method wins over its superinterface's. */
    private static boolean beats(SourceClass heir, SourceMethod method, SourceMethod rival) {
        return rival.owner() != heir
                && rival.owner().isInterface()
                && method.owner() != rival.owner()
                && method.owner().fits(rival.owner());
    }

    /** The method that runs when {@code method} is called on an object of this class. */
    public static SourceMethod implementation(SourceMethod method, SourceClass type) {
        if (type == method.owner() || method.access() == AccessSpecifier.PRIVATE) {
            return method;
        }
        SourceMethod above = type.superclass() instanceof SourceClass parent && parent.fits(method.owner())
                ? implementation(method, parent)
                : method;
        return type.methods(method.name()).stream()
                .filter(other -> !other.isStatic()
                        && other.access() != AccessSpecifier.PRIVATE
                        && haveOneSignature(type, method, other))
                .filter(other -> Stream.of(method, above)
                        .anyMatch(overridden -> passesOn(overridden.access(), overridden.owner(), other.owner())))
                .findFirst()
                .orElse(above);
    }

    private static boolean haveOneSignature(SourceClass heir, SourceMethod one, SourceMethod other) {
        return one.parameterTypes().size() == other.parameterTypes().size()
                && (erased(one.parameterTypes()).equals(erased(other.parameterTypes()))
                        || erased(parametersIn(heir, one)).equals(erased(parametersIn(heir, other))));
    }

    private static List<JavaType> erased(List<JavaType> types) {
        return types.stream().map(Inheritance::erased).toList();
    }

    private static JavaType erased(JavaType type) {
        return type instanceof ArrayType array
                ? new ArrayType(erased(array.component()))
                : type.isTop() ? ForeignType.OBJECT : type;
    }

    /** A method's parameter types, with the type arguments that the subclass passes to its supertypes. */
    private static List<JavaType> parametersIn(SourceClass heir, SourceMethod method) {
        List<JavaType> types = new ArrayList<>();
        for (Parameter parameter : method.declaration().getParameters()) {
            Written declared = Written.of(method.owner(), parameter.getType(), parameter.isVarArgs() ? 1 : 0);
            boolean own = method.declaration().getTypeParameters().stream()
                    .anyMatch(variable ->
                            variable.getNameAsString().equals(declared.element().asString()));
            Written written = own ? declared : seenFrom(heir, declared);
            JavaType type = written.in().scope().resolve(written.element());
            for (int level = 0; level < written.dimensions(); level++) {
                type = new ArrayType(type);
            }
            types.add(type);
        }
        return types;
    }

    private static Written seenFrom(SourceClass heir, Written written) {
        for (ClassOrInterfaceType named : heir.namedSupertypes()) {
            if (heir.scope().resolve(named) instanceof SourceClass parent
                    && parent.fits(written.in())
                    && !parent.fits(heir)) {
                Written above = seenFrom(parent, written);
                List<Type> arguments =
                        named.getTypeArguments().map(List::copyOf).orElse(List.of());
                int index = above.in() == parent && parent.declaration() instanceof NodeWithTypeParameters<?> generic
                        ? generic.getTypeParameters().stream()
                                .map(TypeParameter::getNameAsString)
                                .toList()
                                .indexOf(above.element().asString())
                        : -1;
                return index >= 0 && index < arguments.size()
                        ? Written.of(heir, arguments.get(index), above.dimensions())
                        : above;
            }
        }
        return written;
    }
}
