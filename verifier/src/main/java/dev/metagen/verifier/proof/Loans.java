package dev.metagen.verifier.proof;

import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.ScratchPool;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.MemoryCompiler;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Shows that no two calls ever hold the same scratch array. The pool must be the known {@link ScratchPool}. Each method must give back
 * just the arrays that it has borrowed, once each, and then only return. The other proofs may then treat a borrowed array as the call's own.
 */
public final class Loans {
    private final String poolClass;
    private final MethodNode method;
    private final List<AbstractInsnNode> steps;

    private Loans(Bytecode code, MethodNode method) {
        this.poolClass = code.poolClass();
        this.method = method;
        steps = List.of(method.instructions.toArray());
    }

    public static void require(Classes classes, Header header, Bytecode code) {
        String name = code.poolClass().replace('/', '.');
        if (!classes.has(name)) {
            return;
        }
        // Both pools go through the same compiler, so equal code gives equal class files.
        String known =
                "package " + header.packageName() + "; class " + header.simpleName() + " {" + ScratchPool.SOURCE + "}";
        if (!Arrays.equals(
                classes.bytecode(name),
                MemoryCompiler.compile(Map.of(header.className(), known)).bytecode(name))) {
            throw new Fault("has a class " + ScratchPool.CLASS + " that is not Metagen's pool");
        }
        code.methods().forEach(method -> new Loans(code, method).check());
    }

    private void check() {
        // The field of the pool that lent the array in each local variable.
        Map<Integer, String> lenders = new HashMap<>();
        Set<Integer> givenBack = new HashSet<>();
        for (int at = 0; at < steps.size(); at++) {
            if (!givenBack.isEmpty() && !mayFollowLoan(at)) {
                throw new Fault("goes on after it has given its scratch back");
            }
            if (calls(at, ScratchPool.BORROW)) {
                if (!(steps.get(at + 1).getOpcode() == Opcodes.CHECKCAST
                        && steps.get(at + 2) instanceof VarInsnNode store
                        && store.getOpcode() == Opcodes.ASTORE
                        && holdsNothingElse(store.var, at + 2))) {
                    throw new Fault("keeps its scratch in no variable of its own");
                }
                lenders.put(store.var, pool(at - 1));
            } else if (calls(at, ScratchPool.GIVE_BACK)
                    && !(steps.get(at - 1) instanceof VarInsnNode load
                            && pool(at - 2).equals(lenders.get(load.var))
                            && givenBack.add(load.var))) {
                throw new Fault("gives a pool an array that is not on loan from it");
            }
        }
        if (givenBack.size() < lenders.size()
                || (!lenders.isEmpty() && Type.getReturnType(method.desc).getSort() >= Type.ARRAY)) {
            throw new Fault("may keep its scratch");
        }
    }

    /** Whether a variable is no parameter, and is otherwise only set to null. */
    private boolean holdsNothingElse(int variable, int loan) {
        for (int at = 0; at < steps.size(); at++) {
            if (at != loan
                    && steps.get(at) instanceof VarInsnNode store
                    && store.getOpcode() == Opcodes.ASTORE
                    && store.var == variable
                    && steps.get(at - 1).getOpcode() != Opcodes.ACONST_NULL) {
                return false;
            }
        }
        // ASM counts a receiver, which a static method does not have.
        return variable >= (Type.getArgumentsAndReturnSizes(method.desc) >> 2) - 1;
    }

    /** Whether an instruction may come after an array is given back. Those that may do not touch an array, and cannot run twice. */
    private boolean mayFollowLoan(int at) {
        AbstractInsnNode step = steps.get(at);
        int opcode = step.getOpcode();
        return step instanceof LabelNode
                || (step instanceof JumpInsnNode jump && method.instructions.indexOf(jump.label) > at)
                || (opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD)
                || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.GETSTATIC)
                || calls(at, ScratchPool.GIVE_BACK);
    }

    private boolean calls(int at, String name) {
        return steps.get(at) instanceof MethodInsnNode call && call.owner.equals(poolClass) && call.name.equals(name);
    }

    private String pool(int at) {
        if (steps.get(at) instanceof FieldInsnNode field && field.getOpcode() == Opcodes.GETSTATIC) {
            return field.name;
        }
        throw new Fault("uses a pool that is not in one of its fields");
    }
}
