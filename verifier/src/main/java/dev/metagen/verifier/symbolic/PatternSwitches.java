package dev.metagen.verifier.symbolic;

import dev.metagen.verifier.run.Fault;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** What {@code SwitchBootstraps} does for a switch with patterns. */
final class PatternSwitches {
    private PatternSwitches() {}

    /** The place of the first label from {@code first} on that the value matches, or -1 for null. */
    static int match(Machine machine, InvokeDynamicInsnNode call, Value value, int first) {
        if (value.equals(Values.NULL)) {
            return -1;
        }
        int place = first;
        while (place < call.bsmArgs.length && !matches(machine, call.bsmArgs[place], value)) {
            place++;
        }
        return place;
    }

    private static boolean matches(Machine machine, Object label, Value value) {
        if (label instanceof Type type) {
            return machine.isInstance(value, machine.resolve(type));
        }
        Object real = value instanceof Values.Known known
                ? known.object()
                : value instanceof Heap.Instance object ? object.real : null;
        if (real == null || label instanceof ConstantDynamic) {
            throw new Fault("has a pattern that cannot be followed");
        }
        return label.equals(
                real instanceof Enum<?> constant
                        ? constant.name()
                        : real instanceof Character character ? (Object) (int) character : real);
    }
}
