package dev.metagen.verifier.escape;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the loads that can get only what their own method has just stored. Methods that share a scratch field in this way
 * do not see each other's results. The store must come earlier in the same straight run of code, with no call between.
 */
final class Reloads {
    private Reloads() {}

    static Set<AbstractInsnNode> in(
            MethodNode method, Map<AbstractInsnNode, Definitions.Use> uses, Set<Integer> jumpTargets) {
        Set<AbstractInsnNode> reloads = new HashSet<>();
        Set<List<Object>> stored = new HashSet<>();
        for (int at = 0; at < method.instructions.size(); at++) {
            AbstractInsnNode instruction = method.instructions.get(at);
            int opcode = instruction.getOpcode();
            boolean storesField = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
            if (jumpTargets.contains(at)
                    || (instruction instanceof MethodInsnNode call && !call.owner.matches("java/lang/(Strict)?Math"))
                    || (storesField && ((FieldInsnNode) instruction).desc.length() > 1)) {
                stored.clear();
            }
            List<Object> place = place(uses.get(instruction), uses);
            if (!place.isEmpty() && (storesField || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE))) {
                stored.add(place);
            } else if (stored.contains(place)) {
                reloads.add(instruction);
            }
        }
        return reloads;
    }

    /** Names a static field, a field of a parameter, or a cell at a constant index in the array of either. Else empty. */
    private static List<Object> place(Definitions.@Nullable Use use, Map<AbstractInsnNode, Definitions.Use> uses) {
        if (use == null) {
            return List.of();
        }
        if (use.instruction() instanceof FieldInsnNode field) {
            Set<AbstractInsnNode> object = field.getOpcode() <= Opcodes.PUTSTATIC
                    ? Set.of()
                    : use.operands().get(0);
            // A parameter is the only definition that is a label.
            return object.size() <= 1 && object.stream().allMatch(LabelNode.class::isInstance)
                    ? List.of(object, field.owner, field.name)
                    : List.of();
        }
        if (use.instruction().getOpcode() > Opcodes.SASTORE
                || use.operands().get(0).size() != 1
                || use.operands().get(1).size() != 1) {
            return List.of();
        }
        AbstractInsnNode source = use.operands().get(0).iterator().next();
        AbstractInsnNode index = use.operands().get(1).iterator().next();
        List<Object> array = source instanceof FieldInsnNode ? place(uses.get(source), uses) : List.of();
        return array.isEmpty() || !Definitions.isSmallConstant(index)
                ? List.of()
                : List.of(
                        array, index instanceof IntInsnNode push ? push.operand : index.getOpcode() - Opcodes.ICONST_0);
    }
}
