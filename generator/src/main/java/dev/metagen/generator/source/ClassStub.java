package dev.metagen.generator.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Decimals;
import dev.metagen.spec.transform.DataType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes a compiled class as Java: its constants with their values, and its other members without code. Names then mean what
 * they mean to the compiler, with no second set of rules for classes that have no source.
 */
public final class ClassStub {
    private final ClassFiles files;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> written = new HashSet<>();

    /** Where a compiled class lies. */
    public interface Home {
        /** What messages call it. */
        String name();

        /** Notes that the loop may need the code of one of its classes. */
        void wantSources();
    }

    private ClassStub(ClassFiles files) {
        this.files = files;
    }

    public static SourceUnit of(ClassNode type, ClassFiles files, Home home) {
        ClassStub stub = new ClassStub(files);
        int slash = type.name.lastIndexOf('/');
        if (slash > 0) {
            stub.text.append("package " + type.name.substring(0, slash).replace('/', '.') + ";\n");
        }
        String name = type.name.substring(slash + 1);
        stub.type(type, name, type.access);
        return SourceUnit.stub(name + ".class", stub.text.toString(), home);
    }

    /** The message for a class whose code is needed. */
    public static String lackOfSource(SourceClass stub) {
        return "Cannot find the source of " + stub.binaryName().replace('$', '.') + ", which lies in "
                + requireNonNull(stub.imports().unit().home()).name()
                + ". A class file gives only its constants. Add its sources jar, or their folder, to the source path.";
    }

    private void type(ClassNode type, String name, int access) {
        boolean isInterface = has(access, Opcodes.ACC_INTERFACE);
        text.append(modifiers(access) + (isInterface ? "interface " : "class ") + name);
        if (!isInterface && type.superName != null && !type.superName.equals("java/lang/Object")) {
            text.append(" extends " + name(Type.getObjectType(type.superName), type));
        }
        if (!type.interfaces.isEmpty()) {
            text.append(type.interfaces.stream()
                    .map(parent -> name(Type.getObjectType(parent), type))
                    .collect(joining(", ", isInterface ? " extends " : " implements ", "")));
        }
        text.append(" {\n");
        type.fields.stream()
                .filter(field -> isVisible(field.access, field.name))
                .forEach(field -> field(field, type));
        type.methods.stream()
                .filter(method -> isVisible(method.access, method.name))
                .forEach(method -> method(method, type));
        for (InnerClassNode inner : type.innerClasses) {
            boolean member = type.name.equals(inner.outerName)
                    && inner.innerName != null
                    && isVisible(inner.access, inner.innerName)
                    && written.add(inner.name);
            ClassNode nested = member ? files.find(inner.name) : null;
            if (nested != null) {
                type(nested, inner.innerName, inner.access);
            }
        }
        text.append("}\n");
    }

    private void field(FieldNode field, ClassNode owner) {
        Type type = Type.getType(field.desc);
        boolean constant = field.value != null && has(field.access, Opcodes.ACC_FINAL);
        text.append(modifiers(field.access) + name(type, owner) + " " + field.name
                + (constant ? " = " + literal(field.value, type) : "") + ";\n");
    }

    private void method(MethodNode method, ClassNode owner) {
        List<String> parameters = new ArrayList<>();
        Type[] types = Type.getArgumentTypes(method.desc);
        for (Type type : types) {
            boolean gathers = has(method.access, Opcodes.ACC_VARARGS) && parameters.size() == types.length - 1;
            parameters.add(name(type, owner).replaceFirst("\\[]$", gathers ? "..." : "[]") + " p" + parameters.size());
        }
        text.append(modifiers(method.access) + name(Type.getReturnType(method.desc), owner) + " " + method.name + "("
                + String.join(", ", parameters) + ");\n");
    }

    private static String literal(Object value, Type type) {
        if (value instanceof String string) {
            return string.chars().mapToObj(ClassStub::escaped).collect(joining("", "\"", "\""));
        }
        return switch (type.getSort()) {
            case Type.BOOLEAN -> Boolean.toString(!value.equals(0));
            case Type.LONG -> "0x" + Long.toHexString(((Number) value).longValue()) + "L";
            case Type.FLOAT -> real(DataType.FLOAT, ((Number) value).doubleValue(), "f");
            case Type.DOUBLE -> real(DataType.DOUBLE, ((Number) value).doubleValue(), "d");
            default -> "(" + type.getClassName() + ") 0x" + Integer.toHexString(((Number) value).intValue());
        };
    }

    /** A Unicode escape of a quote or a line end would end the literal. */
    private static String escaped(int character) {
        return character < 0x100
                ? "\\" + Integer.toOctalString(0x200 + character).substring(1)
                : Character.toString(character);
    }

    /** Pi keeps its name, so that angles made from it stay exact. */
    private static String real(DataType type, double value, String suffix) {
        if (!Double.isFinite(value)) {
            return (Double.isNaN(value) ? "0" : value < 0 ? "-1" : "1") + suffix + " / 0";
        }
        double halfTurns = value / Math.PI;
        return halfTurns != 0 && Math.abs(halfTurns) <= 4 && halfTurns % 0.25 == 0 && halfTurns * Math.PI == value
                ? halfTurns + " * java.lang.Math.PI"
                : Decimals.text(type, value) + suffix;
    }

    /** Other languages have names that Java cannot write, and so that no loop can use. */
    private static String name(Type type, ClassNode user) {
        if (type.getSort() == Type.ARRAY) {
            return name(type.getElementType(), user) + "[]".repeat(type.getDimensions());
        }
        if (type.getSort() != Type.OBJECT) {
            return type.getClassName();
        }
        String name = user.innerClasses.stream()
                        .anyMatch(inner -> inner.name.equals(type.getInternalName()) && inner.outerName != null)
                ? type.getClassName().replace('$', '.')
                : type.getClassName();
        return SourceVersion.isName(name) ? name : "java.lang.Object";
    }

    private static boolean isVisible(int access, String name) {
        return !has(access, Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC) && SourceVersion.isName(name);
    }

    private static String modifiers(int access) {
        return (has(access, Opcodes.ACC_PUBLIC) ? "public " : has(access, Opcodes.ACC_PROTECTED) ? "protected " : "")
                + (has(access, Opcodes.ACC_STATIC) ? "static " : "")
                + (has(access, Opcodes.ACC_FINAL) ? "final " : "");
    }

    private static boolean has(int access, int flags) {
        return (access & flags) != 0;
    }
}
