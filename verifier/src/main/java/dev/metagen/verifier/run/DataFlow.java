package dev.metagen.verifier.run;

import dev.metagen.spec.header.OpCount;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Counts the work in one method and those it calls. It follows the data, to tell it from index arithmetic. */
final class DataFlow extends BasicInterpreter {
    private static final int MAX_CALL_DEPTH = 8;
    /** Instructions run once each, in order, so a path that throws may leave values behind. */
    private static final int SPARE_STACK = 64;

    /** A value that comes from the kernel's input. */
    static final class Data extends BasicValue {
        Data(Type type) {
            super(type);
        }
    }

    private final Bytecode code;
    private final int depth;
    private OpCount scalar = OpCount.ZERO;
    private OpCount vector = OpCount.ZERO;
    /** Where the second arm of a choice by data starts. */
    private final Set<AbstractInsnNode> secondArms = new HashSet<>();

    /** The instructions at which the two arms of a selection by data merge. */
    private final Set<AbstractInsnNode> meetings = new HashSet<>();

    private int loads;
    private int stores;
    private Tally callees = Tally.NOTHING;

    DataFlow(Bytecode code, int depth) {
        super(Opcodes.ASM9);
        this.code = code;
        this.depth = depth;
    }

    Tally run(String key, List<? extends BasicValue> arguments) {
        MethodNode method = code.method(key);
        if (depth > MAX_CALL_DEPTH) {
            throw new VerificationFailure(code.name() + "." + method.name + " is recursive.");
        }
        Frame<BasicValue> frame = new Frame<>(method.maxLocals, method.maxStack + SPARE_STACK);
        frame.setReturn(newValue(Type.getReturnType(method.desc)));
        int slot = 0;
        for (BasicValue argument : arguments) {
            frame.setLocal(slot, argument);
            slot += argument.getSize();
        }
        try {
            for (AbstractInsnNode instruction : method.instructions) {
                step(instruction, frame);
            }
        } catch (AnalyzerException | IndexOutOfBoundsException e) {
            throw new VerificationFailure(code.name() + "." + method.name + " is not straight-line code.");
        }
        boolean works = loads + stores + scalar.total() > 0;
        return callees.plus(new Tally(scalar, vector, loads, stores, works ? 1 : 0, works ? code.size(method) : 0));
    }

    /**
     * A selection by data counts as one operation. Its result counts as data, even if both alternatives are constants.
     */
    private void step(AbstractInsnNode instruction, Frame<BasicValue> frame) throws AnalyzerException {
        int opcode = instruction.getOpcode();
        int top = frame.getStackSize() - 1;
        if (opcode == Opcodes.GOTO && top >= 0) {
            frame.pop();
            if (secondArms.contains(instruction.getNext())) {
                meetings.add(((JumpInsnNode) instruction).label);
            }
        } else if (meetings.contains(instruction) && top >= 0) {
            frame.push(new Data(frame.pop().getType()));
        } else if (opcode >= Opcodes.IFEQ
                && opcode <= Opcodes.IF_ICMPLE
                && (frame.getStack(top) instanceof Data
                        || (opcode >= Opcodes.IF_ICMPEQ && frame.getStack(top - 1) instanceof Data))) {
            scalar = scalar.plus(OpCount.OTHER);
            secondArms.add(((JumpInsnNode) instruction).label);
        }
        if (opcode >= 0) {
            frame.execute(instruction, this);
        }
    }

    @Override
    public @Nullable BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
            throws AnalyzerException {
        int opcode = instruction.getOpcode();
        boolean created = opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY || opcode == Opcodes.CHECKCAST;
        return result(
                instruction,
                super.unaryOperation(instruction, value),
                created || (value instanceof Data && opcode != Opcodes.ARRAYLENGTH));
    }

    @Override
    public @Nullable BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue left, BasicValue right)
            throws AnalyzerException {
        int opcode = instruction.getOpcode();
        if (left instanceof Data && opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD && opcode != Opcodes.AALOAD) {
            loads++;
        }
        return result(
                instruction,
                super.binaryOperation(instruction, left, right),
                left instanceof Data || right instanceof Data);
    }

    @Override
    public @Nullable BasicValue ternaryOperation(
            AbstractInsnNode instruction, BasicValue array, BasicValue index, BasicValue value) {
        stores += instruction.getOpcode() == Opcodes.AASTORE ? 0 : 1;
        return null;
    }

    @Override
    public @Nullable BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
            throws AnalyzerException {
        boolean data = values.stream().anyMatch(Data.class::isInstance);
        if (instruction instanceof MethodInsnNode call) {
            if (call.owner.replace('/', '.').equals(code.name())) {
                callees = callees.plus(new DataFlow(code, depth + 1).run(call.name + call.desc, values));
            } else if (call.owner.startsWith("jdk/incubator/vector/")) {
                vector = vector.plus(Costs.of(call.name));
                loads += call.name.equals("fromArray") ? 1 : 0;
                stores += call.name.equals("intoArray") ? 1 : 0;
            } else if (data && call.getOpcode() == Opcodes.INVOKESTATIC && call.desc.matches("\\(\\w+\\)[^V]")) {
                scalar = scalar.plus(Costs.of(call.name).equals(OpCount.ZERO) ? OpCount.OTHER : Costs.of(call.name));
            }
        }
        return result(instruction, super.naryOperation(instruction, values), data);
    }

    private @Nullable BasicValue result(AbstractInsnNode instruction, @Nullable BasicValue plain, boolean data) {
        if (plain == null || !data) {
            return plain;
        }
        scalar = scalar.plus(Costs.of(instruction.getOpcode()));
        return new Data(plain.getType());
    }
}
