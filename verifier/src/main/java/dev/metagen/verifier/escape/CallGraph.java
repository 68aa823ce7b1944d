package dev.metagen.verifier.escape;

import dev.metagen.spec.text.InputException;
import dev.metagen.spec.user.Logging;
import dev.metagen.verifier.original.ClassTable;
import dev.metagen.verifier.original.Driver;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Follows calls to the methods that they can reach. A method is analysed once for each role and call site. */
final class CallGraph {
    final Program program;
    final AbstractHeap heap;
    private final JdkModel jdk;
    private final Set<ClassTable.Method> unrolled;
    private final Map<List<Object>, Activation> activations = new HashMap<>();
    private final Map<MethodNode, Definitions> definitions = new HashMap<>();

    /** @param unrolled the user's method, which has its own role whoever calls it */
    CallGraph(Program program, Set<ClassTable.Method> unrolled) {
        this.program = program;
        this.unrolled = unrolled;
        heap = new AbstractHeap(program);
        jdk = new JdkModel(heap);
    }

    boolean isOwn(String className) {
        return program.table
                .find(className)
                .filter(program.ownClasses()::contains)
                .isPresent();
    }

    void call(MethodInsnNode instruction, Invocation call) {
        List<ClassTable.Method> named = program.table.methods(instruction.owner, instruction.name, instruction.desc);
        int opcode = instruction.getOpcode();
        if (Driver.isReflection(instruction.name)) {
            call.result().add(heap.unknown);
        } else if (Logging.isLogger(instruction.owner) || instruction.owner.startsWith("[")) {
            jdk.call(instruction.owner, instruction.name, call);
        } else if (opcode == Opcodes.INVOKESTATIC
                || opcode == Opcodes.INVOKESPECIAL
                || named.stream().anyMatch(CallGraph::cannotBeOverridden)) {
            enter(instruction.owner, instruction, call);
        } else {
            call.arguments().get(0).forEach(receiver -> {
                boolean known = !receiver.equals(heap.unknown) && !receiver.isArray();
                Invocation on = call.on(heap.pointer(receiver));
                if (known) {
                    enter(receiver.type, instruction, on);
                } else {
                    jdk.call(instruction.owner, instruction.name, on);
                }
                // A protected method is there to be overridden, by subclasses that this analysis has not seen.
                if (known
                        && call.role() == Role.OTHER
                        && named.stream().anyMatch(method -> Modifier.isProtected(method.code().access))) {
                    jdk.unknown(call.on(heap.anything));
                }
            });
        }
    }

    private static boolean cannotBeOverridden(ClassTable.Method method) {
        return Modifier.isPrivate(method.code().access)
                || Modifier.isFinal(method.code().access)
                || Modifier.isFinal(method.owner().access);
    }

    /** Whoever gets a lambda may call it at any time, so its body is other code. */
    void link(InvokeDynamicInsnNode link, Invocation call) {
        if (link.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && link.bsmArgs[1] instanceof Handle body) {
            int opcode = switch (body.getTag()) {
                case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
                case Opcodes.H_INVOKESPECIAL, Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
                default -> Opcodes.INVOKEVIRTUAL;
            };
            List<Pointer> arguments = new ArrayList<>(call.arguments());
            if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
                arguments.add(0, escapedInstance(body.getOwner()));
            }
            while (arguments.size()
                    < Type.getArgumentCount(body.getDesc()) + (opcode == Opcodes.INVOKESTATIC ? 0 : 1)) {
                arguments.add(heap.anything);
            }
            call(
                    new MethodInsnNode(opcode, body.getOwner(), body.getName(), body.getDesc()),
                    new Invocation(link, Role.OTHER, call.caller(), arguments, heap.outside));
            call.result().add(heap.unknown);
        } else if (link.name.startsWith("makeConcat")) {
            jdk.read(call);
        } else if (!link.name.endsWith("Switch")) {
            jdk.unknown(call);
        }
    }

    /** An object that other code has made. */
    Pointer escapedInstance(String className) {
        Pointer instance = heap.pointer(isOwn(className) ? new HeapObject(className) : heap.unknown);
        instance.flowTo(heap.outside);
        return instance;
    }

    private void enter(String className, MethodInsnNode instruction, Invocation call) {
        List<ClassTable.Method> found = program.table.methods(className, instruction.name, instruction.desc);
        if (found.isEmpty()) {
            String parent = program.table.hierarchy(className).stream()
                    .filter(type -> !Modifier.isInterface(type.access))
                    .reduce((one, other) -> other)
                    .map(type -> type.superName)
                    .orElse(className);
            jdk.call(parent, instruction.name, call);
        }
        boolean implemented = found.stream().anyMatch(method -> !Modifier.isAbstract(method.code().access));
        for (ClassTable.Method method : found) {
            if (implemented && Modifier.isAbstract(method.code().access)) {
                continue;
            }
            if (program.ownClasses().contains(method.owner())) {
                enter(method, call);
                continue;
            }
            // Foreign code matters only once it is given one of our objects. Waiting for that keeps most of a library
            // out.
            call.result().add(heap.unknown);
            call.arguments()
                    .forEach(argument -> argument.forEach(object -> {
                        if (!object.equals(heap.unknown)) {
                            enter(method, call);
                        }
                    }));
        }
    }

    void enter(ClassTable.Method method, Invocation call) {
        if (method.code().instructions.size() == 0) {
            jdk.unknown(call);
            return;
        }
        Role role = call.role() == Role.OTHER && unrolled.contains(method) ? Role.METHOD : call.role();
        List<Object> context = List.of(method, role, call.site());
        Activation activation = activations.get(context);
        if (activation == null) {
            Activation made = new Activation(this, method, definitions(method), role);
            activations.put(context, made);
            heap.later(made::addRules);
            activation = made;
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            call.arguments().get(i).flowTo(activation.parameters.get(i));
        }
        activation.result.flowTo(call.result());
    }

    private Definitions definitions(ClassTable.Method method) {
        return definitions.computeIfAbsent(method.code(), code -> {
            try {
                return new Definitions(method.owner(), code);
            } catch (AnalyzerException e) {
                throw new InputException("The class file of " + method.owner().name + " is damaged. Build it again.");
            }
        });
    }
}
