package dev.metagen.verifier.original;

import dev.metagen.spec.user.Logging;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Takes the effects out of a class. Each call of the JDK that is not one of the {@link HarmlessCalls} is skipped, and
 * gives 0, false or null. So is each call on a logger. The generator has shown that no result depends on such a value.
 */
record EffectRemover(ClassTable table, ClassNode type) {

    void rewrite(MethodNode method) {
        if (Driver.isReflection(method.name)) {
            return;
        }
        // A constructor call belongs to the latest NEW that has not had one yet. A constructor call without a NEW is a
        // call of this or super.
        Deque<AbstractInsnNode> uninitialised = new ArrayDeque<>();
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction.getOpcode() == Opcodes.NEW) {
                uninitialised.push(instruction);
            } else if (instruction instanceof MethodInsnNode call) {
                AbstractInsnNode creation = call.name.equals("<init>") ? uninitialised.poll() : null;
                if (Logging.isLogger(call.owner) && !call.name.equals("<init>")) {
                    replace(method, call, skip(call.desc, call.getOpcode() != Opcodes.INVOKESTATIC));
                } else if (!isHarmless(call.owner, call.name, call.desc)) {
                    skipCall(method, call, creation);
                }
            } else if (instruction instanceof InvokeDynamicInsnNode link
                    && link.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                    && link.bsmArgs[1] instanceof Handle target
                    && !isHarmless(target.getOwner(), target.getName(), target.getDesc())) {
                method.instructions.insertBefore(link, report(target.getOwner(), target.getName()));
                replace(method, link, skip(link.desc, false));
            }
        }
    }

    private boolean isHarmless(String owner, String name, String descriptor) {
        List<ClassNode> classes = table.hierarchy(owner).stream()
                .filter(parent -> !Modifier.isInterface(parent.access))
                .toList();
        if (table.methods(owner, name, descriptor).stream().anyMatch(found -> classes.contains(found.owner()))) {
            return true;
        }
        // A user's class may inherit the method from the JDK. A class that is missing can do no harm.
        Class<?> jdk = ClassTable.ofJdk(classes.isEmpty() ? owner : classes.get(classes.size() - 1).superName);
        return jdk == null || HarmlessCalls.includes(jdk, name) || (!classes.isEmpty() && !hasMethod(jdk, name));
    }

    private static boolean hasMethod(Class<?> jdk, String name) {
        return Stream.<Class<?>>iterate(jdk, Objects::nonNull, Class::getSuperclass)
                .flatMap(parent -> Stream.of(parent.getDeclaredMethods()))
                .anyMatch(method -> method.getName().equals(name));
    }

    private void skipCall(MethodNode method, MethodInsnNode call, @Nullable AbstractInsnNode creation) {
        method.instructions.insertBefore(call, report(call.owner, call.name));
        if (creation == null && call.name.equals("<init>")) {
            // The JVM lets no constructor return without calling its superclass's, so this one must fail instead.
            InsnList failure = new InsnList();
            failure.add(new InsnNode(Opcodes.ACONST_NULL));
            failure.add(new InsnNode(Opcodes.ARRAYLENGTH));
            failure.add(new InsnNode(Opcodes.POP));
            method.instructions.insertBefore(call, failure);
            return;
        }
        replace(method, call, skip(call.desc, call.getOpcode() != Opcodes.INVOKESTATIC));
        if (creation != null) {
            // Frames name an object that awaits its constructor by the label before its NEW.
            Set<AbstractInsnNode> labels = new HashSet<>();
            for (AbstractInsnNode before = creation.getPrevious();
                    before != null && before.getOpcode() < 0;
                    before = before.getPrevious()) {
                labels.add(before);
            }
            UnaryOperator<Object> retyped =
                    slot -> slot instanceof LabelNode label && labels.contains(label) ? call.owner : slot;
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof FrameNode frame) {
                    frame.local.replaceAll(retyped);
                    frame.stack.replaceAll(retyped);
                }
            }
            method.instructions.set(creation, new InsnNode(Opcodes.ACONST_NULL));
        }
    }

    /**
     * Reports the skipped call to the {@link Sandbox}. That is the class's loader, and the only object of Metagen that
     * the class can reach.
     */
    private InsnList report(String owner, String name) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(Type.getObjectType(type.name)));
        code.add(new MethodInsnNode(
                Opcodes.INVOKEVIRTUAL, "java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;"));
        String simple = owner.substring(owner.lastIndexOf('/') + 1);
        code.add(new LdcInsnNode(name.equals("<init>") ? "new " + simple : simple + "." + name));
        code.add(new MethodInsnNode(
                Opcodes.INVOKEINTERFACE, "java/util/function/Consumer", "accept", "(Ljava/lang/Object;)V"));
        return code;
    }

    /** Drops the arguments of a call, and leaves the default value of its result. */
    private static InsnList skip(String descriptor, boolean hasReceiver) {
        InsnList code = new InsnList();
        for (Type argument : Type.getArgumentTypes(descriptor)) {
            code.insert(new InsnNode(argument.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP));
        }
        if (hasReceiver) {
            code.add(new InsnNode(Opcodes.POP));
        }
        code.add(new InsnNode(
                switch (Type.getReturnType(descriptor).getSort()) {
                    case Type.VOID -> Opcodes.NOP;
                    case Type.LONG -> Opcodes.LCONST_0;
                    case Type.FLOAT -> Opcodes.FCONST_0;
                    case Type.DOUBLE -> Opcodes.DCONST_0;
                    case Type.ARRAY, Type.OBJECT -> Opcodes.ACONST_NULL;
                    default -> Opcodes.ICONST_0;
                }));
        return code;
    }

    private static void replace(MethodNode method, AbstractInsnNode instruction, InsnList code) {
        method.instructions.insertBefore(instruction, code);
        method.instructions.remove(instruction);
    }
}
