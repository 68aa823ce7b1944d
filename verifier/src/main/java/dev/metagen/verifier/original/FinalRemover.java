package dev.metagen.verifier.original;

import dev.metagen.spec.user.FieldAdapter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/** Lets a {@link FieldAdapter} assign static final fields and those of records, which reflection will not. */
final class FinalRemover {
    private FinalRemover() {}

    static byte[] rewrite(byte[] classFile, FieldAdapter adapter) {
        ClassReader reader = adapter.isEmpty() ? null : new ClassReader(classFile);
        if (reader == null || (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0) {
            return classFile;
        }
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public FieldVisitor visitField(
                            int access, String name, String descriptor, String signature, Object value) {
                        return super.visitField(
                                adapter.touches(name) ? access & ~Opcodes.ACC_FINAL : access,
                                name,
                                descriptor,
                                signature,
                                value);
                    }
                },
                0);
        return writer.toByteArray();
    }
}
