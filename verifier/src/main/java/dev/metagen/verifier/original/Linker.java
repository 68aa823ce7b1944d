package dev.metagen.verifier.original;

import static java.util.Objects.requireNonNull;

import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the classes, methods and fields that an original's bytecode names, as the JVM does (JVMS 5.4.3 and 5.4.6). */
public final class Linker {
    /** A method, and its code unless it is the JDK's. */
    public record Callee(Class<?> owner, @Nullable MethodNode code) {}

    private final Classes classes;
    private final Map<Class<?>, ClassNode> nodes = new HashMap<>();
    private final Map<List<Object>, Callee> callees = new HashMap<>();
    private final Map<FieldInsnNode, Field> fields = new HashMap<>();
    private final Map<String, Class<?>> types = new HashMap<>();

    public Linker(Classes classes) {
        this.classes = classes;
    }

    public Class<?> type(String internalName) {
        return types.computeIfAbsent(internalName, name -> {
            try {
                return Class.forName(name.replace('/', '.'), false, classes);
            } catch (ClassNotFoundException e) {
                throw new Fault("needs the missing class " + name);
            }
        });
    }

    public Class<?>[] parameters(String descriptor) {
        return MethodType.fromMethodDescriptorString(descriptor, classes).parameterArray();
    }

    public boolean isUsers(Class<?> type) {
        return classes.equals(type.getClassLoader());
    }

    public MethodNode named(Class<?> owner, String name) {
        return node(owner).methods.stream()
                .filter(method -> method.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    public Field field(FieldInsnNode use) {
        return fields.computeIfAbsent(use, key -> field(type(use.owner), use.name));
    }

    public static Field field(Class<?> type, String name) {
        return find(type, name).orElseThrow(() -> new Fault("needs the missing field " + name));
    }

    private static Optional<Field> find(Class<?> type, String name) {
        return Stream.of(type.getDeclaredFields())
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .or(() -> Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                        .flatMap(parent -> find(parent, name).stream())
                        .findFirst());
    }

    /** @param receiver the class of the object, if the call is virtual */
    public Callee callee(MethodInsnNode call, @Nullable Class<?> receiver) {
        return callees.computeIfAbsent(List.of(call, receiver == null ? void.class : receiver), key -> {
            Callee named = search(type(call.owner), call, found -> true);
            int access = named.code() == null ? Opcodes.ACC_PUBLIC : named.code().access;
            boolean open = (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
            return receiver == null || Modifier.isPrivate(access)
                    ? named
                    : search(
                            receiver,
                            call,
                            found -> !Modifier.isPrivate(requireNonNull(found.code()).access)
                                    && (open
                                            || found.owner()
                                                    .getPackageName()
                                                    .equals(named.owner().getPackageName())));
        });
    }

    private Callee search(Class<?> start, MethodInsnNode call, Predicate<Callee> accepted) {
        Class<?> type = start;
        while (type != null && isUsers(type)) {
            Callee declared = declared(type, call);
            if (declared.code() != null && accepted.test(declared)) {
                return declared;
            }
            type = type.getSuperclass();
        }
        // Reflection leaves out the methods of interfaces that a more specific one overrides.
        return Stream.of(start.getMethods())
                .filter(method -> method.getName().equals(call.name)
                        && Type.getMethodDescriptor(method).equals(call.desc)
                        && isUsers(method.getDeclaringClass()))
                .max(Comparator.comparing(Method::isDefault))
                .map(method -> declared(method.getDeclaringClass(), call))
                .orElse(new Callee(type == null ? Object.class : type, null));
    }

    private Callee declared(Class<?> type, MethodInsnNode call) {
        return new Callee(
                type,
                node(type).methods.stream()
                        .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc))
                        .findFirst()
                        .orElse(null));
    }

    private ClassNode node(Class<?> type) {
        return nodes.computeIfAbsent(type, key -> {
            ClassNode node = new ClassNode();
            try {
                new ClassReader(classes.classFile(type.getName()))
                        .accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            } catch (IOException | IllegalArgumentException e) {
                throw new Fault("needs the class " + type.getName() + ", which cannot be read");
            }
            return node;
        });
    }
}
