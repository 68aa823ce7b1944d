package dev.metagen.verifier.symbolic;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.run.Fault;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Value;

/**
 * A {@code for} loop whose variables each grow by a fixed step, so that each iteration's values follow from its number.
 */
final class CountedLoop {
    private final Machine machine;
    private final InsnList code;
    private final int head;
    private final int end;
    private final int exit;
    private final Map<Integer, Polynomial> starts = new HashMap<>();
    private final Map<Integer, Polynomial> steps = new HashMap<>();

    /** @param end the place of the jump back to the head */
    CountedLoop(Machine machine, InsnList code, int head, int end) {
        this.machine = machine;
        this.code = code;
        this.head = head;
        this.end = end;
        exit = IntStream.range(head, end)
                .filter(at -> code.get(at) instanceof JumpInsnNode)
                .findFirst()
                .orElse(end);
        if (code.get(end).getOpcode() != Opcodes.GOTO
                || code.get(exit).getOpcode() == Opcodes.GOTO
                || target(code, exit) <= end) {
            throw new Fault("has a loop that is not counted");
        }
    }

    /** The end of each loop, by the place of its head. */
    static Map<Integer, Integer> ends(InsnList code) {
        Map<Integer, Integer> ends = new HashMap<>();
        for (int at = 0; at < code.size(); at++) {
            if (code.get(at) instanceof JumpInsnNode && target(code, at) < at) {
                ends.put(target(code, at), at);
            }
        }
        return ends;
    }

    private static int target(InsnList code, int jump) {
        return code.indexOf(((JumpInsnNode) code.get(jump)).label);
    }

    int end() {
        return end;
    }

    /** The place of the jump that tests the condition. */
    int exit() {
        return exit;
    }

    /**
     * Guesses each variable's increment from the updates at the end of the body, and sets the variables to their values
     * in a symbolic iteration.
     */
    void start(Frame<Value> frame, Polynomial iteration) {
        int last = end - 1;
        for (int first = updateEndingAt(last); first > exit; first = updateEndingAt(last)) {
            int slot = assigned(code.get(last));
            Frame<Value> trial = new Frame<>(frame);
            IntStream.rangeClosed(first, last).forEach(at -> Execution.execute(machine, code.get(at), trial));
            Polynomial start = Values.polynomial(frame.getLocal(slot));
            starts.put(slot, start);
            steps.put(slot, Values.polynomial(trial.getLocal(slot)).minus(start));
            last = first - 1;
        }
        moveTo(frame, iteration);
    }

    /**
     * Checks the guess against what the body did. Then sets the variables to their values after the loop, and returns
     * where execution continues.
     */
    int finish(Frame<Value> frame, Polynomial iteration, Polynomial iterations) {
        for (int slot : starts.keySet()) {
            if (!frame.getLocal(slot).equals(valueIn(iteration.plus(1), slot))) {
                throw new Fault("has a loop whose variables do not grow by fixed steps");
            }
        }
        moveTo(frame, iterations);
        return target(code, exit);
    }

    private void moveTo(Frame<Value> frame, Polynomial iteration) {
        for (int at = head; at < end; at++) {
            int slot = assigned(code.get(at));
            if (slot >= 0) {
                frame.setLocal(slot, starts.containsKey(slot) ? valueIn(iteration, slot) : new Values.Opaque(1));
            }
        }
    }

    private Value valueIn(Polynomial iteration, int slot) {
        return Values.index(requireNonNull(starts.get(slot))
                .plus(requireNonNull(steps.get(slot)).times(iteration)));
    }

    /** Where {@code i++} or {@code i += step} begins, if one ends here. */
    private int updateEndingAt(int last) {
        int first = last;
        int slot = assigned(code.get(last));
        if (code.get(last).getOpcode() == Opcodes.ISTORE) {
            while (first > exit
                    && !(code.get(first) instanceof VarInsnNode load
                            && load.getOpcode() == Opcodes.ILOAD
                            && load.var == slot)) {
                first = code.get(first) instanceof JumpInsnNode || code.get(first) instanceof LabelNode
                        ? exit
                        : first - 1;
            }
            return first;
        }
        return code.get(last) instanceof IincInsnNode ? last : exit;
    }

    private static int assigned(AbstractInsnNode instruction) {
        if (instruction instanceof IincInsnNode increment) {
            return increment.var;
        }
        return instruction instanceof VarInsnNode store && store.getOpcode() >= Opcodes.ISTORE ? store.var : -1;
    }
}
