package dev.metagen.verifier.check;

import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Classes;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.header.DispatcherSpec;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.header.Spec;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Checks that a binder has an object for just its members' keys and types, which does nothing but call that member. */
public final class FactoryCheck {
    private final Header binder;
    private final Classes classes;

    private FactoryCheck(Header binder, Classes classes) {
        this.binder = binder;
        this.classes = classes;
    }

    public static void run(Header binder, String source, List<Header> members) {
        FactoryCheck check = new FactoryCheck(binder, DispatcherCheck.compileWithStandIns(binder, source, members));
        Set<List<Integer>> keys = members.stream().map(FactoryCheck::key).collect(Collectors.toSet());
        for (Header member : members) {
            member.costs().keySet().forEach(routine -> check.bound(member, routine));
            for (List<Integer> key : DispatcherCheck.around(key(member))) {
                check.supported(member.spec(), key, keys.contains(key));
            }
        }
    }

    private void bound(Header member, Routine routine) {
        Entry target = DispatcherSpec.bound(member.spec(), routine);
        Object kernels = bind(
                DispatcherSpec.isTwin(member.spec()) ? DispatcherSpec.TWIN : DispatcherSpec.BIND,
                routine.type(),
                key(member));
        List<MethodNode> methods = kernels == null
                ? List.of()
                : new Bytecode(classes.bytecode(kernels.getClass().getName()))
                        .methods().stream()
                                .filter(method -> method.name.equals(target.name()))
                                .toList();
        if (methods.size() != 1 || !onlyCalls(methods.get(0), member.className(), target)) {
            throw new VerificationFailure(binder.className() + " does not bind " + key(member) + " to "
                    + member.simpleName() + "." + target + ".");
        }
    }

    private void supported(Spec form, List<Integer> key, boolean known) {
        Object claim = classes.method(binder.className(), DispatcherSpec.binderSupports(form))
                .with(key.toArray());
        boolean binds = Stream.of(DataType.values()).anyMatch(type -> bind(DispatcherSpec.BIND, type, key) != null);
        if (!Boolean.valueOf(known).equals(claim) || binds != known) {
            throw new VerificationFailure(
                    binder.className() + " is wrong about " + key + ". Generate the folder again.");
        }
    }

    /** Null if the binder refuses. */
    private @Nullable Object bind(String method, DataType type, List<Integer> key) {
        try {
            return classes.declared(binder.className(), method, null)
                    .with(Stream.concat(Stream.of(type.primitive().arrayType()), key.stream())
                            .toArray());
        } catch (Classes.Thrown e) {
            return null;
        }
    }

    /** Whether a method loads its parameters in order, calls the target and returns. Casts change no value. */
    private static boolean onlyCalls(MethodNode method, String className, Entry target) {
        List<AbstractInsnNode> code = afterBarrier(Stream.of(method.instructions.toArray())
                .filter(instruction -> !isMark(instruction) && instruction.getOpcode() != Opcodes.CHECKCAST)
                .toList());
        int count = target.parameters().size();
        return code.size() == count + 2
                && IntStream.range(0, count).allMatch(i -> code.get(i) instanceof VarInsnNode load && load.var == i + 1)
                && code.get(count) instanceof MethodInsnNode call
                && call.owner.equals(className.replace('.', '/'))
                && (call.name + call.desc).equals(Bytecode.key(target));
    }

    /** A method may open with a switch on 0 that has no case for it, and no code. Its length keeps the JIT from inlining. */
    private static List<AbstractInsnNode> afterBarrier(List<AbstractInsnNode> code) {
        if (code.size() > 2
                && code.get(0).getOpcode() == Opcodes.ICONST_0
                && code.get(1) instanceof TableSwitchInsnNode table
                && table.min > 0) {
            AbstractInsnNode next = table.dflt;
            while (isMark(next)) {
                next = next.getNext();
            }
            return next == code.get(2) ? code.subList(2, code.size()) : code;
        }
        return code;
    }

    /** A label or a frame. */
    private static boolean isMark(AbstractInsnNode node) {
        return node.getOpcode() < 0;
    }

    private static List<Integer> key(Header member) {
        return List.copyOf(member.spec().key().values());
    }
}
