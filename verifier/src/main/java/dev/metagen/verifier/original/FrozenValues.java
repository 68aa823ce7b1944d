package dev.metagen.verifier.original;

import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes each read of a field give the value that the freeze option has stated for it. */
final class FrozenValues {
    private FrozenValues() {}

    static void rewrite(MethodNode method, ClassTable table, Map<String, String> values) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof FieldInsnNode read
                    && (read.getOpcode() == Opcodes.GETSTATIC || read.getOpcode() == Opcodes.GETFIELD)) {
                table.declaring(read)
                        .map(type -> values.get(type.name.replace('/', '.') + "." + read.name))
                        .ifPresent(value -> {
                            if (read.getOpcode() == Opcodes.GETFIELD) {
                                method.instructions.insertBefore(read, new InsnNode(Opcodes.POP));
                            }
                            method.instructions.set(read, constant(Type.getType(read.desc), value));
                        });
            }
        }
    }

    private static AbstractInsnNode constant(Type type, String value) {
        return switch (type.getSort()) {
            case Type.BOOLEAN -> new LdcInsnNode(value.equals("true") ? 1 : 0);
            case Type.LONG -> new LdcInsnNode(Long.valueOf(value));
            case Type.FLOAT -> new LdcInsnNode(Float.valueOf(value));
            case Type.DOUBLE -> new LdcInsnNode(Double.valueOf(value));
            case Type.OBJECT ->
                type.getClassName().equals(String.class.getName())
                        ? new LdcInsnNode(value)
                        : new FieldInsnNode(Opcodes.GETSTATIC, type.getInternalName(), value, type.getDescriptor());
            default -> new LdcInsnNode(Integer.valueOf(value));
        };
    }
}
