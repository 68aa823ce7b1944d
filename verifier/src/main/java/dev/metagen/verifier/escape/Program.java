package dev.metagen.verifier.escape;

import dev.metagen.verifier.original.ClassTable;
import dev.metagen.verifier.original.CompiledOriginal;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What the class files say about who can name a class, call a method or use a field. */
final class Program {
    private static final Pattern REFLECTION =
            Pattern.compile("getDeclaredField|find(Static)?(VarHandle|Setter|Getter)");

    /** A field and the class that declares it. */
    record Field(ClassNode owner, FieldNode node) {
        String key() {
            return owner.name + "." + node.name;
        }

        boolean isFinal() {
            return Modifier.isFinal(node.access);
        }

        boolean isAccessible() {
            return isOpen(node.access);
        }
    }

    final ClassTable table;
    private final CompiledOriginal original;
    private final Set<String> annotated;
    private final Set<ClassNode> own = new LinkedHashSet<>();
    private final Map<String, Map<String, Field>> instanceFields = new HashMap<>();

    /**
     * @param topLevelClasses those whose code has run, by internal name
     * @param annotated the keys of the fields that have an unknown annotation
     */
    Program(CompiledOriginal original, ClassTable table, Collection<String> topLevelClasses, Set<String> annotated) {
        this.original = original;
        this.table = table;
        this.annotated = annotated;
        topLevelClasses.forEach(this::addNest);
    }

    private void addNest(String name) {
        table.find(name)
                .filter(own::add)
                .ifPresent(type -> type.innerClasses.stream()
                        .filter(inner -> inner.name.startsWith(name + "$"))
                        .forEach(inner -> addNest(inner.name)));
    }

    /** The classes whose code has run, with those nested in them. Only they can use their private members. */
    Set<ClassNode> ownClasses() {
        return own;
    }

    /** Whether other classes may use a member. The compiler's own members serve only the nest. */
    static boolean isOpen(int access) {
        return (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) == 0;
    }

    /** Whether code in other files can name a class, or a subclass that inherits its static members. */
    boolean isVisible(ClassNode type) {
        return own.stream()
                .anyMatch(
                        other -> !isHidden(other) && table.hierarchy(other.name).contains(type));
    }

    private boolean isHidden(ClassNode type) {
        return type.innerClasses.stream()
                .anyMatch(inner -> inner.name.equals(type.name)
                        && (inner.outerName == null
                                || Modifier.isPrivate(inner.access)
                                || table.find(inner.outerName)
                                        .filter(this::isHidden)
                                        .isPresent()));
    }

    /** The static fields of foreign classes all count as open, since those classes are not analysed in full. */
    boolean isOpenStatic(Field field) {
        return !own.contains(field.owner()) || (field.isAccessible() && isVisible(field.owner()));
    }

    /** Whether a method can be called in a way that the bytecode does not show: by a framework, or by code that was cut out. */
    boolean hasHiddenCaller(ClassNode owner, MethodNode method) {
        String name = method.name.equals("<init>") ? owner.name.replaceAll(".*[/$]", "") : method.name;
        return isNamedByUncompiledCode(owner, name)
                || (method.visibleAnnotations != null
                        && method.visibleAnnotations.stream().anyMatch(mark -> !mark.desc.startsWith("Ljava/lang/")));
    }

    boolean isNamedByUncompiledCode(ClassNode owner, String name) {
        return original.uncompiledNames(String.valueOf(owner.sourceFile)).contains(name);
    }

    /** Describes code that may use a field although no instruction does. */
    Optional<String> hiddenUser(Field field) {
        ClassNode owner = field.owner();
        if (annotated.contains(field.key())) {
            return Optional.of("code that an annotation brings in");
        }
        if (isNamedByUncompiledCode(owner, field.node().name)) {
            return Optional.of("code in " + owner.sourceFile + " that does not compile with this class path");
        }
        if (owner.methods.stream().anyMatch(method -> Modifier.isNative(method.access))) {
            return Optional.of("a native method of its class");
        }
        boolean reflects = instructions(owner)
                        .anyMatch(code -> code instanceof LdcInsnNode text && text.cst.equals(field.node().name))
                && instructions(owner)
                        .anyMatch(code -> code instanceof MethodInsnNode call
                                && REFLECTION.matcher(call.name).matches());
        return reflects ? Optional.of("reflection in its class") : Optional.empty();
    }

    private static Stream<AbstractInsnNode> instructions(ClassNode type) {
        return type.methods.stream().flatMap(method -> Stream.of(method.instructions.toArray()));
    }

    /** Those that an object of a class has, by key. */
    Map<String, Field> instanceFields(String type) {
        return instanceFields.computeIfAbsent(
                type,
                name -> table.hierarchy(name).stream()
                        .flatMap(owner -> owner.fields.stream().map(node -> new Field(owner, node)))
                        .filter(field -> !Modifier.isStatic(field.node().access))
                        .collect(Collectors.toMap(Field::key, field -> field, (one, other) -> one, TreeMap::new)));
    }

    boolean hasField(String key) {
        return find(key).isPresent();
    }

    Field field(String key) {
        return find(key).orElseThrow();
    }

    private Optional<Field> find(String key) {
        int dot = key.lastIndexOf('.');
        return table.find(key.substring(0, dot))
                .flatMap(owner -> owner.fields.stream()
                        .filter(node -> node.name.equals(key.substring(dot + 1)))
                        .map(node -> new Field(owner, node))
                        .findFirst());
    }
}
