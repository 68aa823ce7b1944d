package dev.metagen.verifier.escape;

import dev.metagen.verifier.original.ClassTable;
import dev.metagen.verifier.original.Driver;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** One method in one context. It turns each instruction into a rule on the heap. */
final class Activation {
    final List<Pointer> parameters;
    final Pointer result;

    private final CallGraph calls;
    private final AbstractHeap heap;
    private final Program program;
    private final ClassTable.Method method;
    private final Definitions definitions;
    private final Role role;
    private final String name;
    private final Map<Set<AbstractInsnNode>, Pointer> pointers = new HashMap<>();

    Activation(CallGraph calls, ClassTable.Method method, Definitions definitions, Role role) {
        this.calls = calls;
        this.heap = calls.heap;
        this.program = calls.program;
        this.method = method;
        this.definitions = definitions;
        this.role = role;
        String owner = method.owner().name.replaceAll(".*/", "").replace('$', '.');
        String own = method.code().name;
        name = own.startsWith("lambda$")
                ? "a lambda in " + owner
                : own.equals("<init>")
                        ? "a constructor of " + owner
                        : own.equals("<clinit>") ? "the initialiser of " + owner : owner + "." + own;
        parameters = definitions.parameters.stream().map(this::valueOf).toList();
        result = heap.pointer();
    }

    void addRules() {
        valueOf(Definitions.CAUGHT).add(heap.unknown);
        definitions.variables.forEach((variable, values) -> {
            if (program.isNamedByUncompiledCode(method.owner(), variable)) {
                pointer(values).flowTo(heap.outside);
            }
        });
        // Numeric code has thousands of accesses to the cells of a few arrays, and one of each kind says all.
        Set<List<Object>> seen = new HashSet<>();
        for (Definitions.Use use : definitions.uses.values()) {
            int opcode = use.instruction().getOpcode();
            boolean onNumbers = opcode <= Opcodes.SASTORE && opcode != Opcodes.AALOAD && opcode != Opcodes.AASTORE;
            if (!onNumbers
                    || seen.add(
                            List.of(opcode, use.operands().get(0), definitions.reloads.contains(use.instruction())))) {
                addRule(
                        use.instruction(),
                        use.operands().stream().map(this::pointer).toList());
            }
        }
    }

    private void addRule(AbstractInsnNode instruction, List<Pointer> operands) {
        int opcode = instruction.getOpcode();
        Pointer value = valueOf(instruction);
        if (instruction instanceof MethodInsnNode call) {
            calls.call(call, new Invocation(call, role, name, operands, value));
        } else if (instruction instanceof InvokeDynamicInsnNode link) {
            calls.link(link, new Invocation(link, role, name, operands, value));
        } else if (instruction instanceof FieldInsnNode field) {
            access(field, operands, value);
        } else if (opcode == Opcodes.ARETURN || opcode == Opcodes.ATHROW) {
            operands.get(0).flowTo(opcode == Opcodes.ARETURN ? result : heap.outside);
        } else if (opcode <= Opcodes.SALOAD) {
            load(instruction, operands.get(0), HeapObject.CELLS);
        } else if (opcode <= Opcodes.SASTORE) {
            heap.store(operands.get(0), HeapObject.CELLS, operands.get(2), role, name);
        } else {
            value.add(create(instruction));
            // What the options make stands for what the user's program passes in, and goes on holding.
            if (method.code().name.startsWith(Driver.PREFIX)) {
                value.flowTo(heap.outside);
            }
        }
    }

    private void access(FieldInsnNode field, List<Pointer> operands, Pointer value) {
        boolean reads = field.getOpcode() == Opcodes.GETSTATIC || field.getOpcode() == Opcodes.GETFIELD;
        Optional<String> key = program.table.declaring(field).map(owner -> owner.name + "." + field.name);
        Pointer base = field.getOpcode() <= Opcodes.PUTSTATIC ? heap.pointer(heap.statics) : operands.get(0);
        if (key.isEmpty()) {
            value.add(heap.unknown);
            operands.forEach(operand -> operand.flowTo(heap.outside));
        } else if (reads) {
            load(field, base, key.get());
        } else {
            heap.store(base, key.get(), operands.get(operands.size() - 1), role, name);
        }
    }

    private void load(AbstractInsnNode instruction, Pointer base, String key) {
        if (definitions.reloads.contains(instruction)) {
            heap.reload(base, key, valueOf(instruction));
        } else {
            heap.load(base, key, valueOf(instruction), role, name);
        }
    }

    private HeapObject create(AbstractInsnNode instruction) {
        if (instruction instanceof TypeInsnNode creation && creation.getOpcode() == Opcodes.NEW) {
            return calls.isOwn(creation.desc) ? new HeapObject(creation.desc) : heap.unknown;
        }
        HeapObject array = new HeapObject("[");
        for (int level = instruction instanceof MultiANewArrayInsnNode nested ? nested.dims : 1; level > 1; level--) {
            HeapObject rows = new HeapObject("[");
            heap.slot(rows, HeapObject.CELLS).contents.add(array);
            array = rows;
        }
        return array;
    }

    private Pointer valueOf(AbstractInsnNode definition) {
        return pointers.computeIfAbsent(Set.of(definition), key -> heap.pointer());
    }

    private Pointer pointer(Set<AbstractInsnNode> sources) {
        Set<AbstractInsnNode> key = Set.copyOf(sources);
        Pointer found = pointers.get(key);
        if (found != null) {
            return found;
        }
        Pointer union = heap.pointer();
        pointers.put(key, union);
        if (key.size() > 1) {
            key.forEach(source -> valueOf(source).flowTo(union));
        }
        return union;
    }
}
