package dev.metagen.verifier.proof;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.ScratchPool;
import dev.metagen.verifier.proof.FlowType.Role;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Costs;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.InstrumentedClasses;
import dev.metagen.verifier.run.Tally;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * Shows that the passes of the loop form are linear in their data, and that no branch, index or factor depends on the data. Only
 * the indices of the caller's arrays depend on the offsets, and just by adding their own. So one call shows what all calls do.
 */
public final class LoopFlow extends Interpreter<FlowType> {
    private static final int MAX_DEPTH = 8;
    private static final Tally LOAD = new Tally(OpCount.ZERO, OpCount.ZERO, 1, 0, 0, 0);
    private static final Tally STORE = new Tally(OpCount.ZERO, OpCount.ZERO, 0, 1, 0, 0);

    private final Bytecode code;
    private final MethodNode method;
    private final List<? extends FlowType> arguments;
    private final Map<InstrumentedClasses.Site, Tally> work;
    private final int depth;
    private int parameters;

    private LoopFlow(
            Bytecode code,
            String key,
            List<? extends FlowType> arguments,
            Map<InstrumentedClasses.Site, Tally> work,
            int depth) {
        super(Opcodes.ASM9);
        this.code = code;
        this.method = code.method(key);
        this.arguments = arguments;
        this.work = work;
        this.depth = depth;
    }

    /** Returns what each instruction that works on data or on factors does, each time that it runs. */
    public static Map<InstrumentedClasses.Site, Tally> read(Bytecode code, Entry passes) {
        List<FlowType> arguments = new ArrayList<>();
        for (Entry.Parameter parameter : passes.parameters()) {
            arguments.add(passes.buffers().stream()
                    .filter(buffer -> buffer.name().equals(parameter.name()))
                    .map(LoopFlow::array)
                    .findFirst()
                    .orElse(new FlowType(Role.FIXED, parameter.name(), 1)));
        }
        Map<InstrumentedClasses.Site, Tally> work = new HashMap<>();
        new LoopFlow(code, Bytecode.key(passes), arguments, work, 0).analyse();
        return work;
    }

    private static FlowType array(Buffer buffer) {
        return new FlowType(
                buffer.isWritten() ? Role.TARGET : Role.SOURCE,
                buffer.addressing().offset(),
                1);
    }

    private void analyse() {
        int modifiers = Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED | Opcodes.ACC_NATIVE;
        if (depth > MAX_DEPTH
                || !method.tryCatchBlocks.isEmpty()
                || (method.access & modifiers) != Opcodes.ACC_STATIC) {
            throw new Fault("has a method " + method.name + " that recurses, catches, locks or is not static");
        }
        try {
            new Analyzer<>(this).analyze(code.internalName(), method);
        } catch (AnalyzerException e) {
            throw e.getCause() instanceof Fault fault ? fault : new Fault("has bytecode that cannot be followed");
        }
    }

    @Override
    public @Nullable FlowType newValue(@Nullable Type type) {
        return Type.VOID_TYPE.equals(type) ? null : FlowType.of(Role.UNUSABLE, type == null ? 1 : type.getSize());
    }

    @Override
    public FlowType newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return arguments.get(parameters++);
    }

    @Override
    public FlowType newOperation(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof FieldInsnNode field && field.owner.equals(code.internalName())) {
            require(
                    field.desc.matches("\\[[DFI]|Ljava/lang/ThreadLocal;")
                            || field.desc.equals("L" + code.poolClass() + ";"),
                    "uses the field " + field.name);
            return FlowType.of(field.desc.startsWith("[") ? Role.TABLE : Role.POOL, 1);
        }
        if (instruction instanceof LdcInsnNode load && load.cst instanceof Number) {
            return FlowType.of(Role.FIXED, load.cst instanceof Long || load.cst instanceof Double ? 2 : 1);
        }
        require(opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.SIPUSH, "uses an object or a field of another class");
        boolean wide = List.of(Opcodes.LCONST_0, Opcodes.LCONST_1, Opcodes.DCONST_0, Opcodes.DCONST_1)
                .contains(opcode);
        // Zero is linear.
        return FlowType.of(
                opcode == Opcodes.DCONST_0 || opcode == Opcodes.FCONST_0 ? Role.DATA : Role.FIXED, wide ? 2 : 1);
    }

    @Override
    public FlowType copyOperation(AbstractInsnNode instruction, FlowType value) {
        return value;
    }

    @Override
    public FlowType unaryOperation(AbstractInsnNode instruction, FlowType value) {
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.CHECKCAST || (opcode == Opcodes.IINC && value.role() == Role.FIXED)) {
            return value;
        }
        if (opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG && (value.isData() || value.isFixed())) {
            return arithmetic(instruction, value);
        }
        require(value.isFixed(), "has a branch or a conversion that depends on its arguments");
        // Math.sqrt takes and gives a double.
        require(
                instruction instanceof JumpInsnNode || opcode == Opcodes.F2D || opcode == Opcodes.D2F,
                "allocates, or does something else that passes do not");
        return FlowType.of(Role.FIXED, opcode == Opcodes.F2D ? 2 : 1);
    }

    @Override
    public FlowType binaryOperation(AbstractInsnNode instruction, FlowType left, FlowType right) {
        int opcode = instruction.getOpcode();
        if (opcode <= Opcodes.DALOAD) {
            requireIndex(left, right);
            note(instruction, LOAD);
            return FlowType.of(left.role() == Role.TABLE ? Role.FIXED : Role.DATA, opcode % 2 == 0 ? 1 : 2);
        }
        if (instruction instanceof JumpInsnNode) {
            require(left.isFixed() && right.isFixed(), "has a branch that depends on its arguments");
            return left;
        }
        require(opcode >= Opcodes.IADD && opcode <= Opcodes.LDIV, "does something that passes do not");
        boolean sum = opcode <= Opcodes.DSUB;
        if (sum ? left.isData() && right.isData() : left.isData() && right.isFixed()) {
            return arithmetic(instruction, left);
        }
        if (!sum && opcode <= Opcodes.DMUL && left.isFixed() && right.isData()) {
            return arithmetic(instruction, right);
        }
        boolean moved = opcode == Opcodes.IADD || opcode == Opcodes.ISUB;
        if (right.isFixed() && (left.isFixed() || (moved && left.role() == Role.FIXED))) {
            return arithmetic(instruction, left);
        }
        require(
                opcode == Opcodes.IADD && left.isFixed() && right.role() == Role.FIXED,
                "is not linear in its data, or does more with an offset than add it");
        return right;
    }

    @Override
    public FlowType ternaryOperation(AbstractInsnNode instruction, FlowType array, FlowType index, FlowType value) {
        requireIndex(array, index);
        require(array.role() == Role.TARGET, "writes to a table, or to an array that it must only read");
        require(value.isData(), "stores a value that is not linear in its data");
        note(instruction, STORE);
        return value;
    }

    @Override
    public FlowType naryOperation(AbstractInsnNode instruction, List<? extends FlowType> values) {
        if (!(instruction instanceof MethodInsnNode call)) {
            throw new Fault("allocates in a pass");
        }
        String name = call.owner + "." + call.name;
        if (call.owner.equals(code.internalName()) && call.desc.endsWith(")V")) {
            new LoopFlow(code, call.name + call.desc, List.copyOf(values), work, depth + 1).analyse();
            return FlowType.of(Role.UNUSABLE, 1);
        }
        // Kernels up to 0.2.0 have a ThreadLocal in place of a pool.
        if ((name.equals("java/lang/ThreadLocal.get") || name.equals(code.poolClass() + "." + ScratchPool.BORROW))
                && values.get(0).role() == Role.POOL) {
            return FlowType.of(Role.TARGET, 1);
        }
        if (name.equals(code.poolClass() + "." + ScratchPool.GIVE_BACK)) {
            return FlowType.of(Role.UNUSABLE, 1);
        }
        boolean fixed = values.stream().allMatch(FlowType::isFixed);
        boolean linear = name.equals("java/lang/Math.fma")
                && values.get(2).isData()
                && values.subList(0, 2).stream().anyMatch(FlowType::isFixed)
                && values.subList(0, 2).stream().anyMatch(FlowType::isData);
        // An exact quotient of integers needs a clamp.
        if (name.matches("java/lang/Math\\.(min|max)")
                && call.desc.matches(".*[IJ]")
                && !fixed
                && values.stream().allMatch(value -> value.isFixed() || value.isData())) {
            note(instruction, Costs.of(call.name));
            return values.get(values.get(0).isData() ? 0 : 1);
        }
        require(
                linear || (fixed && name.matches("java/lang/Math\\.(fma|sqrt)")),
                "calls " + name.replace('/', '.') + " in a way that passes do not");
        note(instruction, Costs.of(call.name));
        return values.get(values.size() - 1);
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, FlowType value, FlowType expected) {}

    @Override
    public FlowType merge(FlowType one, FlowType other) {
        return one.equals(other) ? one : FlowType.of(Role.UNUSABLE, 1);
    }

    /**
     * Arithmetic on indices is not counted. The JVM's opcodes for one operation are in the order int, long, float,
     * double.
     */
    private FlowType arithmetic(AbstractInsnNode instruction, FlowType result) {
        if (result.isData() || (instruction.getOpcode() - Opcodes.IADD) % 4 >= 2) {
            note(instruction, Costs.of(instruction.getOpcode()));
        }
        return result;
    }

    private void note(AbstractInsnNode instruction, OpCount count) {
        note(instruction, new Tally(count, OpCount.ZERO, 0, 0, 0, 0));
    }

    private void note(AbstractInsnNode instruction, Tally tally) {
        work.put(
                new InstrumentedClasses.Site(
                        code.name(), method.name + method.desc, method.instructions.indexOf(instruction)),
                tally);
    }

    private static void requireIndex(FlowType array, FlowType index) {
        require(
                List.of(Role.TABLE, Role.SOURCE, Role.TARGET).contains(array.role())
                        && index.role() == Role.FIXED
                        && index.offset().equals(array.offset()),
                "has an index that is not its array's offset plus a fixed number");
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new Fault(fault);
        }
    }
}
