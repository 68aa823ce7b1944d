package dev.metagen.verifier.original;

import dev.metagen.spec.user.Original;
import java.nio.charset.StandardCharsets;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes an original see the machine that the generator assumes: one processor, and the functions of StrictMath. */
public final class FixedEnvironment extends ClassVisitor {

    private FixedEnvironment(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    public static byte[] rewrite(byte[] classFile) {
        String text = new String(classFile, StandardCharsets.ISO_8859_1);
        if (!text.contains("java/lang/Runtime") && !text.contains("java/lang/Math")) {
            return classFile;
        }
        ClassReader reader = new ClassReader(classFile);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(new FixedEnvironment(writer), 0);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String method, String type, boolean isInterface) {
                if (owner.equals("java/lang/Runtime") && method.equals("availableProcessors")) {
                    super.visitInsn(Opcodes.POP);
                    super.visitInsn(Opcodes.ICONST_1);
                } else {
                    boolean loose = owner.equals("java/lang/Math") && Original.LOOSE_FUNCTIONS.contains(method);
                    if (loose) {
                        // This NOP tells the proof that the class was written with Math.
                        super.visitInsn(Opcodes.NOP);
                    }
                    super.visitMethodInsn(opcode, loose ? "java/lang/StrictMath" : owner, method, type, isInterface);
                }
            }
        };
    }
}
