package dev.metagen.verifier.escape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * For each instruction of a method that takes or gives references, the definitions of its operands. A definition is a
 * parameter, or the instruction that produced a value. Copies and casts are looked through.
 */
final class Definitions {
    /** The definition of a caught exception. */
    static final AbstractInsnNode CAUGHT = new LabelNode();

    /** The one definition of all computed numbers, and of null and literals. It points to nothing. */
    private static final AbstractInsnNode OPAQUE = new InsnNode(Opcodes.NOP);

    /** An instruction, and for each operand the definitions that can reach it. */
    record Use(AbstractInsnNode instruction, List<Set<AbstractInsnNode>> operands) {}

    /** One for each parameter, with {@code this} first. */
    final List<AbstractInsnNode> parameters = new ArrayList<>();

    final Map<AbstractInsnNode, Use> uses = new LinkedHashMap<>();

    /** See {@link Reloads}. */
    final Set<AbstractInsnNode> reloads;

    /** The definitions of each local variable, by its name in the source. */
    final Map<String, Set<AbstractInsnNode>> variables = new HashMap<>();

    Definitions(ClassNode owner, MethodNode method) throws AnalyzerException {
        Set<Integer> jumpTargets = new HashSet<>();
        method.tryCatchBlocks.forEach(block -> jumpTargets.add(method.instructions.indexOf(block.handler)));
        Frame<SourceValue>[] frames = new Analyzer<>(new Tracer()) {
            @Override
            protected void newControlFlowEdge(int from, int to) {
                if (to != from + 1) {
                    jumpTargets.add(to);
                }
            }
        }.analyze(owner.name, method);
        for (int at = 0; at < frames.length; at++) {
            Frame<SourceValue> frame = frames[at];
            AbstractInsnNode instruction = method.instructions.get(at);
            int count = operandCount(instruction);
            if (frame != null && count >= 0) {
                uses.put(
                        instruction,
                        new Use(
                                instruction,
                                IntStream.range(frame.getStackSize() - count, frame.getStackSize())
                                        .mapToObj(place -> frame.getStack(place).insns)
                                        .toList()));
            }
            // Code that does not compile has been replaced by the creation of an error.
            if (frame != null && instruction.getOpcode() == Opcodes.NEW && method.localVariables != null) {
                method.localVariables.forEach(variable -> variables
                        .computeIfAbsent(variable.name, name -> new HashSet<>())
                        .addAll(frame.getLocal(variable.index).insns));
            }
        }
        reloads = Reloads.in(method, uses, jumpTargets);
    }

    static boolean isSmallConstant(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        return (opcode >= Opcodes.ICONST_0 && opcode <= Opcodes.ICONST_5)
                || opcode == Opcodes.BIPUSH
                || opcode == Opcodes.SIPUSH;
    }

    /** Negative for an instruction that does nothing with the heap. */
    private static int operandCount(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call) {
            return Type.getArgumentCount(call.desc) + (opcode == Opcodes.INVOKESTATIC ? 0 : 1);
        }
        if (instruction instanceof InvokeDynamicInsnNode link) {
            return Type.getArgumentCount(link.desc);
        }
        return switch (opcode) {
            case Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY, Opcodes.GETSTATIC -> 0;
            case Opcodes.GETFIELD, Opcodes.PUTSTATIC, Opcodes.ARETURN, Opcodes.ATHROW -> 1;
            case Opcodes.PUTFIELD -> 2;
            default ->
                opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD
                        ? 2
                        : opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE ? 3 : -1;
        };
    }

    private final class Tracer extends SourceInterpreter {
        Tracer() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            parameters.add(new LabelNode());
            return new SourceValue(type.getSize(), parameters.get(parameters.size() - 1));
        }

        @Override
        public SourceValue newExceptionValue(TryCatchBlockNode block, Frame<SourceValue> frame, Type type) {
            return new SourceValue(1, CAUGHT);
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }

        @Override
        public SourceValue newOperation(AbstractInsnNode instruction) {
            return ofHeap(instruction, super.newOperation(instruction));
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            return instruction.getOpcode() == Opcodes.CHECKCAST
                    ? value
                    : ofHeap(instruction, super.unaryOperation(instruction, value));
        }

        @Override
        public SourceValue binaryOperation(AbstractInsnNode instruction, SourceValue left, SourceValue right) {
            SourceValue result = super.binaryOperation(instruction, left, right);
            return instruction.getOpcode() == Opcodes.AALOAD ? result : new SourceValue(result.size, OPAQUE);
        }

        /** Tracing arithmetic too would make long numeric methods slow to analyse. */
        private SourceValue ofHeap(AbstractInsnNode instruction, SourceValue result) {
            return operandCount(instruction) >= 0 || isSmallConstant(instruction)
                    ? result
                    : new SourceValue(result.size, OPAQUE);
        }
    }
}
