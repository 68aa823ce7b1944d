package dev.metagen.verifier.original;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Lets a static initialiser go on after a statement has failed. One that reads a file fails once that call is skipped,
 * but the tables that follow it must still be filled. Statements that share a local variable are skipped together.
 */
final class InitializerRecovery {
    private InitializerRecovery() {}

    static void rewrite(ClassNode type, MethodNode initializer) throws AnalyzerException {
        InsnList code = initializer.instructions;
        List<AbstractInsnNode> statements = statements(type, initializer);
        LabelNode start = new LabelNode();
        code.insert(start);
        for (AbstractInsnNode first : statements) {
            // Two frames cannot stand at one offset, hence the NOPs.
            LabelNode next = new LabelNode();
            for (AbstractInsnNode added :
                    List.of(new InsnNode(Opcodes.NOP), next, frame(), new InsnNode(Opcodes.NOP))) {
                code.insertBefore(first, added);
            }
            LabelNode handler = new LabelNode();
            List.of(
                            handler,
                            frame("java/lang/Throwable"),
                            new InsnNode(Opcodes.POP),
                            new JumpInsnNode(Opcodes.GOTO, next))
                    .forEach(code::add);
            initializer.tryCatchBlocks.add(new TryCatchBlockNode(start, next, handler, null));
            start = next;
        }
    }

    private static FrameNode frame(Object... stack) {
        return new FrameNode(Opcodes.F_NEW, 0, new Object[0], stack.length, stack);
    }

    /** The instructions before which the stack is empty, and over which no jump, handler or local variable reaches. */
    private static List<AbstractInsnNode> statements(ClassNode type, MethodNode method) throws AnalyzerException {
        InsnList code = method.instructions;
        BitSet spanned = new BitSet();
        BiConsumer<Integer, Integer> span =
                (one, other) -> spanned.set(Math.min(one, other) + 1, Math.max(one, other) + 1);
        Frame<SourceValue>[] frames = new Analyzer<>(new SourceInterpreter()) {
            @Override
            protected void newControlFlowEdge(int from, int to) {
                if (to != from + 1) {
                    span.accept(from, to);
                }
            }

            @Override
            protected boolean newControlFlowExceptionEdge(int from, int to) {
                if (code.get(from).getOpcode() >= 0) {
                    span.accept(from, to);
                }
                return true;
            }
        }.analyze(type.name, method);
        for (int at = 0; at < frames.length; at++) {
            for (int slot : frames[at] == null ? List.<Integer>of() : slotsInUse(code.get(at))) {
                for (AbstractInsnNode store : frames[at].getLocal(slot).insns) {
                    span.accept(code.indexOf(store), at);
                }
            }
        }
        return IntStream.range(0, frames.length)
                .filter(at -> frames[at] != null && frames[at].getStackSize() == 0 && !spanned.get(at))
                .mapToObj(code::get)
                .filter(instruction -> instruction.getOpcode() >= 0)
                .toList();
    }

    private static List<Integer> slotsInUse(AbstractInsnNode instruction) {
        List<Integer> slots = new ArrayList<>();
        if (instruction instanceof VarInsnNode load && load.getOpcode() < Opcodes.ISTORE) {
            slots.add(load.var);
        } else if (instruction instanceof IincInsnNode increment) {
            slots.add(increment.var);
        } else if (instruction instanceof FrameNode frame) {
            for (Object local : frame.local) {
                slots.add(slots.size());
                if (local.equals(Opcodes.LONG) || local.equals(Opcodes.DOUBLE)) {
                    slots.add(slots.size());
                }
            }
        }
        return slots;
    }
}
