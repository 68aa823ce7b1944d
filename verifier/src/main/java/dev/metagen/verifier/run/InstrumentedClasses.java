package dev.metagen.verifier.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A copy of some classes that counts how often each instruction runs, and ends a loop that would run for ever. */
public final class InstrumentedClasses {
    private static final String METER = "Meter";
    private static final String COUNTER = Type.getDescriptor(IntConsumer.class);

    /** An instruction, by the key of its method and its place there. */
    public record Site(String owner, String method, int index) {}

    private final List<List<Site>> blocks = new ArrayList<>();
    private final Classes classes;
    private int[] counts;
    private long fuel;

    /** @param fuel how many blocks may run in all */
    public InstrumentedClasses(Classes plain, List<String> classNames, long fuel) {
        this.fuel = fuel;
        Map<String, byte[]> files = new HashMap<>(Map.of(METER, meter()));
        for (String name : classNames) {
            Bytecode code = new Bytecode(plain.bytecode(name));
            code.methods().forEach(method -> instrument(name, method));
            files.put(name, code.written());
        }
        counts = new int[blocks.size()];
        classes = new Classes(
                name -> files.containsKey(name) ? files.get(name) : plain.has(name) ? plain.bytecode(name) : null);
        try {
            classes.loadClass(METER).getField("counter").set(null, (IntConsumer) this::count);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public Classes classes() {
        return classes;
    }

    /** Passes on each instruction that has run since the last such call, and how often. */
    public void drain(ObjIntConsumer<Site> receiver) {
        for (int block = 0; block < counts.length; block++) {
            for (Site site : counts[block] == 0 ? List.<Site>of() : blocks.get(block)) {
                receiver.accept(site, counts[block]);
            }
        }
        counts = new int[counts.length];
    }

    private void count(int block) {
        counts[block]++;
        if (--fuel < 0) {
            throw new Fault("has loops that run far longer than a fast transform's");
        }
    }

    private void instrument(String owner, MethodNode method) {
        AbstractInsnNode[] instructions = method.instructions.toArray();
        for (int index = 0; index < instructions.length; index++) {
            AbstractInsnNode before = index == 0 ? null : instructions[index - 1];
            if (before == null || before instanceof LabelNode || before instanceof JumpInsnNode) {
                InsnList tick = new InsnList();
                tick.add(new FieldInsnNode(Opcodes.GETSTATIC, METER, "counter", COUNTER));
                tick.add(new LdcInsnNode(blocks.size()));
                tick.add(new MethodInsnNode(
                        Opcodes.INVOKEINTERFACE, Type.getInternalName(IntConsumer.class), "accept", "(I)V"));
                method.instructions.insertBefore(instructions[index], tick);
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(new Site(owner, method.name + method.desc, index));
        }
    }

    /** The counters are in a class of their own, so that they exist before the other classes are initialised. */
    private static byte[] meter() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, METER, null, "java/lang/Object", null);
        writer.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "counter", COUNTER, null, null);
        return writer.toByteArray();
    }
}
