package dev.metagen.verifier.original;

import dev.metagen.verifier.run.Classes;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The parsed classes of a user's program, by internal name. It finds members as the JVM does, but loads nothing. */
public final class ClassTable {
    /** A method that one of these classes declares. */
    public record Method(ClassNode owner, MethodNode code) {}

    private final Classes classes;
    private final Map<String, Optional<ClassNode>> nodes = new HashMap<>();

    public ClassTable(Classes classes) {
        this.classes = classes;
    }

    /** Null for a class that is not the JDK's. */
    public static @Nullable Class<?> ofJdk(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    /** Empty for a class of the JDK, and for one that is missing or cannot be read. */
    public Optional<ClassNode> find(String name) {
        return nodes.computeIfAbsent(name, key -> {
            try {
                if (name.startsWith("[") || ofJdk(name) != null) {
                    return Optional.empty();
                }
                ClassNode node = new ClassNode();
                new ClassReader(classes.bytesOf(name.replace('/', '.'))).accept(node, ClassReader.SKIP_FRAMES);
                return Optional.of(node);
            } catch (IOException | IllegalArgumentException e) {
                return Optional.empty();
            }
        });
    }

    /** A class, its superclasses and then its interfaces, as far as they are the user's. */
    public List<ClassNode> hierarchy(String name) {
        List<ClassNode> all = new ArrayList<>();
        for (Optional<ClassNode> type = find(name); type.isPresent(); type = find(type.get().superName)) {
            all.add(type.get());
        }
        for (int i = 0; i < all.size(); i++) {
            all.get(i).interfaces.stream()
                    .flatMap(parent -> find(parent).stream())
                    .filter(parent -> !all.contains(parent))
                    .forEach(all::add);
        }
        return all;
    }

    /** The class that declares the field that an instruction names. */
    public Optional<ClassNode> declaring(FieldInsnNode use) {
        return hierarchy(use.owner).stream()
                .filter(type -> type.fields.stream().anyMatch(field -> field.name.equals(use.name)))
                .findFirst();
    }

    /** The methods of a signature that a class has or inherits: that of its nearest class, or else those of its interfaces. */
    public List<Method> methods(String owner, String name, String descriptor) {
        List<Method> found = hierarchy(owner).stream()
                .flatMap(type -> type.methods.stream()
                        .filter(code -> code.name.equals(name) && code.desc.equals(descriptor))
                        .map(code -> new Method(type, code)))
                .toList();
        return found.isEmpty() || Modifier.isInterface(found.get(0).owner().access) ? found : found.subList(0, 1);
    }
}
