package dev.metagen.verifier.proof;

import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Fault;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Shows that each field of the loop form is a table that comes out the same on every JVM, or a pool of scratch arrays. */
public final class LoopFields {
    private static final Set<String> PURE = Set.of(
            "java/lang/StrictMath.cos",
            "java/lang/StrictMath.sin",
            "java/lang/Integer.reverse",
            "java/lang/Object.<init>");

    private LoopFields() {}

    /** @param tables the nested class that makes them, if there is one */
    public static void require(Bytecode code, List<Bytecode> tables) {
        if (!code.fields().stream().allMatch(field -> code.isPrivateAndFinal(field.name))) {
            throw new Fault("has a field that is not private and final");
        }
        tables.forEach(LoopFields::requirePure);
        List<AbstractInsnNode> steps = code.methods().stream()
                .filter(method -> method.name.equals("<clinit>"))
                .flatMap(LoopFields::instructions)
                .toList();
        int first = 0;
        for (int at = 0; at < steps.size(); at++) {
            if (steps.get(at).getOpcode() == Opcodes.PUTSTATIC) {
                List<AbstractInsnNode> value = steps.subList(first, at);
                require(isTable(tables, value) || isPool(code, value) || isThreadLocal(code, value));
                first = at + 1;
            }
        }
        // Only the return may be left.
        require(steps.size() - first <= 1);
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new Fault("sets up something other than its tables and its scratch");
        }
    }

    private static boolean isTable(List<Bytecode> tables, List<AbstractInsnNode> value) {
        return value.size() == 1
                && value.get(0) instanceof MethodInsnNode call
                && call.desc.matches("\\(\\)\\[[DFI]")
                && tables.stream().anyMatch(maker -> maker.internalName().equals(call.owner));
    }

    /** Whether it is {@code new Scratch(new double[0], 1024)} or the like. */
    private static boolean isPool(Bytecode code, List<AbstractInsnNode> value) {
        return value.size() == 6
                && opcodes(value.stream().limit(4))
                        .equals(List.of(Opcodes.NEW, Opcodes.DUP, Opcodes.ICONST_0, Opcodes.NEWARRAY))
                && value.get(4).getOpcode() <= Opcodes.LDC
                && value.get(5) instanceof MethodInsnNode call
                && call.owner.equals(code.poolClass());
    }

    /** Kernels up to 0.2.0 have an array for each thread. */
    private static boolean isThreadLocal(Bytecode code, List<AbstractInsnNode> value) {
        return value.size() == 2
                && makesArray(code, value.get(0))
                && value.get(1) instanceof MethodInsnNode call
                && (call.owner + "." + call.name).equals("java/lang/ThreadLocal.withInitial");
    }

    private static void requirePure(Bytecode tables) {
        for (AbstractInsnNode instruction :
                tables.methods().stream().flatMap(LoopFields::instructions).toList()) {
            if (instruction instanceof FieldInsnNode
                    || instruction instanceof InvokeDynamicInsnNode
                    || (instruction instanceof MethodInsnNode call
                            && !call.owner.equals(tables.internalName())
                            && !PURE.contains(call.owner + "." + call.name))) {
                throw new Fault("makes a table from more than arithmetic and StrictMath");
            }
        }
    }

    private static boolean makesArray(Bytecode code, AbstractInsnNode instruction) {
        if (!(instruction instanceof InvokeDynamicInsnNode link
                && link.bsmArgs.length > 1
                && link.bsmArgs[1] instanceof Handle lambda
                && lambda.getOwner().equals(code.internalName()))) {
            return false;
        }
        List<Integer> opcodes = opcodes(instructions(code.method(lambda.getName() + lambda.getDesc())));
        return opcodes.size() == 3 && opcodes.get(0) <= Opcodes.LDC && opcodes.get(1) == Opcodes.NEWARRAY;
    }

    private static List<Integer> opcodes(Stream<AbstractInsnNode> instructions) {
        return instructions.map(AbstractInsnNode::getOpcode).toList();
    }

    private static Stream<AbstractInsnNode> instructions(MethodNode method) {
        return Stream.of(method.instructions.toArray()).filter(instruction -> instruction.getOpcode() >= 0);
    }
}
