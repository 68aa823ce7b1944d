package dev.metagen.verifier.escape;

import dev.metagen.verifier.original.ClassTable;
import dev.metagen.verifier.original.CompiledOriginal;
import dev.metagen.verifier.original.Driver;
import dev.metagen.verifier.original.Sandbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds out which other code can read or change each field and array of a user's original.
 *
 * <p>This is Andersen's points-to analysis, with one call site of context. It starts from the set-up, from the unrolled
 * method, and from every method that another class could call. An object escapes if it is returned from such a method,
 * stored where another class can read it, or given to code that has no bytecode here. The methods of an escaped object
 * can be called too. Every doubt counts as a use, so what the analysis does not find cannot happen, short of reflection
 * from outside, or of a subclass that overrides an unprotected method to get at a static table.
 */
public final class EscapeAnalysis {
    private final Program program;
    private final CallGraph calls;
    private final AbstractHeap heap;
    private final Pointer receiver;
    private final Pointer objectsOfCall;

    /**
     * The classes that the original's run has used. All names are binary names.
     *
     * @param topLevel the classes whose code has run, or that enclose such a class
     * @param initialised those that Java has initialised by the end of a call
     * @param annotated the fields that have an unknown annotation, as {@code class.field}
     */
    public record Scope(Set<String> topLevel, Set<String> initialised, Set<String> annotated) {}

    /** @param method the name of the unrolled method, which {@code owner} has or inherits */
    public EscapeAnalysis(CompiledOriginal original, String owner, String method, Scope scope) {
        try (Sandbox classes = original.load()) {
            ClassTable table = new ClassTable(classes);
            program = new Program(
                    original,
                    table,
                    scope.topLevel().stream()
                            .sorted()
                            .map(EscapeAnalysis::internal)
                            .toList(),
                    scope.annotated().stream().map(EscapeAnalysis::key).collect(Collectors.toSet()));
            ClassNode driver = table.find(internal(owner)).orElseThrow();
            calls = new CallGraph(program, unrolled(driver, method));
            heap = calls.heap;
            receiver = heap.pointer();
            objectsOfCall = heap.pointer();
            receiver.flowTo(heap.outside);
            addDriver(driver);
            program.ownClasses().forEach(type -> addEntries(type, scope.initialised()));
            heap.escaped.forEach(this::addEntries);
            heap.solve();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The holder of all static fields. */
    public Targets statics() {
        return new Targets(heap, program, Set.of(heap.statics));
    }

    public Targets receiver() {
        return new Targets(heap, program, receiver.objects());
    }

    /** The objects that are passed to the method, if the data option looks into them. */
    public Targets arguments() {
        return new Targets(heap, program, objectsOfCall.objects()).cells().contents();
    }

    private static String internal(String binaryName) {
        return binaryName.replace('.', '/');
    }

    static String key(String field) {
        int dot = field.lastIndexOf('.');
        return internal(field.substring(0, dot)) + field.substring(dot);
    }

    /** Arguments are evaluated first, so the driver's last call of that name is the one of the method. */
    private Set<ClassTable.Method> unrolled(ClassNode driver, String name) {
        return driver.methods.stream()
                .filter(method -> method.name.equals(Driver.CALL) || method.name.equals(Driver.RUN))
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .flatMap(code -> code instanceof MethodInsnNode call && call.name.equals(name) ? Stream.of(call) : null)
                .reduce((one, other) -> other)
                .map(call -> Set.copyOf(program.table.methods(call.owner, call.name, call.desc)))
                .orElse(Set.of());
    }

    private void addDriver(ClassNode driver) {
        for (MethodNode code : driver.methods) {
            ClassTable.Method method = new ClassTable.Method(driver, code);
            switch (code.name) {
                case Driver.RECEIVER -> enter(method, Role.SET_UP, receiver, receiver);
                case Driver.SETUP -> enter(method, Role.SET_UP, receiver, heap.outside);
                case Driver.BIND -> enter(method, Role.SET_UP, receiver, objectsOfCall);
                case Driver.RUN -> enter(method, Role.METHOD, receiver, heap.outside);
                case Driver.CALL -> {
                    if (driver.methods.stream().noneMatch(other -> other.name.equals(Driver.RUN))) {
                        enter(method, Role.METHOD, receiver, heap.outside);
                    }
                }
                // The driver makes the object of a compact source file by reflection.
                case "<init>" -> {
                    if (driver.methods.stream().anyMatch(other -> other.name.equals(Driver.NEW))) {
                        receiver.add(new HeapObject(driver.name));
                        enter(method, Role.SET_UP, receiver, heap.outside);
                    }
                }
                default -> {}
            }
        }
    }

    /** The initialiser, the constructors and the static methods of a class. */
    private void addEntries(ClassNode type, Set<String> initialised) {
        boolean visible = program.isVisible(type);
        for (MethodNode code : type.methods) {
            ClassTable.Method method = new ClassTable.Method(type, code);
            boolean hiddenCaller = program.hasHiddenCaller(type, code);
            if (code.name.equals("<clinit>")) {
                // One that has not run yet may do so at any time.
                Role role = initialised.contains(type.name.replace('/', '.')) ? Role.SET_UP : Role.OTHER;
                enter(method, role, heap.anything, heap.outside);
            } else if (code.name.equals("<init>")) {
                if (hiddenCaller || (visible && Program.isOpen(code.access))) {
                    enter(method, Role.OTHER, calls.escapedInstance(type.name), heap.outside);
                }
            } else if (hiddenCaller || (visible && Program.isOpen(code.access) && Modifier.isStatic(code.access))) {
                addEntry(method, heap.anything);
            }
        }
    }

    /** The methods of an object that has escaped. */
    private void addEntries(HeapObject object) {
        for (ClassNode type : program.table.hierarchy(object.type)) {
            for (MethodNode code : type.methods) {
                ClassTable.Method method = new ClassTable.Method(type, code);
                if (!code.name.startsWith("<")
                        && (code.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_ABSTRACT)) == 0
                        && program.table
                                .methods(object.type, code.name, code.desc)
                                .contains(method)) {
                    addEntry(method, heap.pointer(object));
                }
            }
        }
    }

    private void addEntry(ClassTable.Method method, Pointer self) {
        if (!method.code().name.startsWith(Driver.PREFIX)) {
            enter(method, Role.OTHER, self, heap.outside);
        }
    }

    /** Calls a method with any arguments. */
    private void enter(ClassTable.Method method, Role role, Pointer self, Pointer result) {
        List<Pointer> arguments =
                new ArrayList<>(Collections.nCopies(Type.getArgumentCount(method.code().desc), heap.anything));
        if (!Modifier.isStatic(method.code().access)) {
            arguments.add(0, self);
        }
        calls.enter(method, new Invocation(method, role, "", arguments, result));
    }
}
