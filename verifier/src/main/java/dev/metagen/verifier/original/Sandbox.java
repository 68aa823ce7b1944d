package dev.metagen.verifier.original;

import dev.metagen.spec.user.FieldAdapter;
import dev.metagen.spec.user.Frozen;
import dev.metagen.verifier.run.Classes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Loads a user's classes so that they run without their effects: they write no file, print nothing, start no thread and
 * never end the JVM. This protects users from their own initialisers. It is no defence against hostile code.
 */
public final class Sandbox extends Classes implements Consumer<String> {
    /**
     * The most calls that may be skipped. A loop that waits for a skipped call to return another value would never end.
     */
    private static final int MAX_SKIPPED = 1_000_000;

    private final FieldAdapter adapter;
    private final Frozen frozen;
    private final boolean portable;
    private final ClassTable table = new ClassTable(this);
    private String lastSkipped = "";
    private int skipped;

    /** @param portable whether the classes see the {@link FixedEnvironment} as the generator */
    public Sandbox(
            Map<String, byte[]> compiled, List<Path> classPath, FieldAdapter adapter, Frozen frozen, boolean portable) {
        super(compiled::get, classPath);
        this.adapter = adapter;
        this.frozen = frozen;
        this.portable = portable;
    }

    /** Receives the name of each call that is skipped. */
    @Override
    public void accept(String call) {
        lastSkipped = call;
        if (++skipped % MAX_SKIPPED == 0) {
            throw new AssertionError("an endless wait");
        }
    }

    /** Empty if no call has been skipped. */
    public String lastSkipped() {
        return lastSkipped;
    }

    /** The class as the proof reads it, with all its calls. */
    @Override
    public byte[] classFile(String className) throws IOException {
        byte[] bytes = FinalRemover.rewrite(bytesOf(className), adapter);
        if (!frozen.values().isEmpty()) {
            ClassNode type = parse(bytes);
            type.methods.forEach(method -> FrozenValues.rewrite(method, table, frozen.values()));
            bytes = write(type);
        }
        return portable ? FixedEnvironment.rewrite(bytes) : bytes;
    }

    @Override
    protected byte[] runnable(String className) throws IOException {
        ClassNode type = parse(classFile(className));
        // Older class files cannot load a class as a constant.
        type.version = (type.version & 0xFFFF) < Opcodes.V1_5 ? Opcodes.V1_5 : type.version;
        for (MethodNode method : type.methods) {
            if (method.name.equals("<clinit>")) {
                try {
                    InitializerRecovery.rewrite(type, method);
                } catch (AnalyzerException e) {
                    throw new IOException(e);
                }
            }
            new EffectRemover(table, type).rewrite(method);
        }
        return write(type);
    }

    private static ClassNode parse(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.EXPAND_FRAMES);
        return type;
    }

    private static byte[] write(ClassNode type) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }
}
