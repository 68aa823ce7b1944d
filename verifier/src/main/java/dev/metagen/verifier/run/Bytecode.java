package dev.metagen.verifier.run;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.ScratchPool;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** The methods of one compiled class: their code, their sizes and their arithmetic. */
public final class Bytecode {
    private final ClassNode owner = new ClassNode();
    private final Map<String, MethodNode> methods = new HashMap<>();
    private final Map<String, Integer> sizes;

    public Bytecode(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        reader.accept(owner, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        owner.methods.forEach(method -> methods.put(method.name + method.desc, method));
        sizes = CodeSizes.read(reader);
    }

    public List<MethodNode> methods() {
        return owner.methods;
    }

    public int size(MethodNode method) {
        return sizes.getOrDefault(method.name + method.desc, 0);
    }

    public static String key(Entry entry) {
        return entry.name()
                + MethodType.methodType(entry.returns(), entry.types()).toMethodDescriptorString();
    }

    public Tally tally(Entry entry) {
        List<BasicValue> arguments = new ArrayList<>();
        for (Entry.Parameter parameter : entry.parameters()) {
            Type type = Type.getType(parameter.type());
            boolean data =
                    entry.buffers().stream().anyMatch(buffer -> buffer.name().equals(parameter.name()));
            arguments.add(data ? new DataFlow.Data(type) : new BasicValue(type));
        }
        return new DataFlow(this, 0).run(key(entry), arguments);
    }

    public List<FieldNode> fields() {
        return owner.fields;
    }

    /** The class's name as instructions spell it, with slashes. */
    public String internalName() {
        return owner.name;
    }

    /** The internal name that its {@link ScratchPool} has, or would have. */
    public String poolClass() {
        return owner.name + "$" + ScratchPool.CLASS;
    }

    /** The class file, with any changes that have been made to the methods. */
    byte[] written() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            // ASM could not load the classes to answer this, and no kernel merges values of two classes.
            @Override
            protected String getCommonSuperClass(String one, String other) {
                return "java/lang/Object";
            }
        };
        owner.accept(writer);
        return writer.toByteArray();
    }

    public boolean isPrivateAndFinal(String field) {
        return owner.fields.stream()
                .anyMatch(declared -> declared.name.equals(field)
                        && Modifier.isPrivate(declared.access)
                        && Modifier.isFinal(declared.access));
    }

    public String name() {
        return owner.name.replace('/', '.');
    }

    public MethodNode method(String key) {
        MethodNode method = methods.get(key);
        if (method == null) {
            throw new VerificationFailure(name() + ": method " + key + " is missing.");
        }
        return method;
    }
}
