package dev.metagen.verifier.symbolic;

import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.run.Fault;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Value;

/**
 * One call of one method. Where a branch cannot be decided, both paths are followed, the one that is further behind
 * first, until they meet or one throws. Nothing may be written in the meantime.
 */
final class Execution {
    private static final List<List<Condition>> ALWAYS = List.of(List.of());

    private static final int MAX_ALTERNATIVES = 4096;

    /** @param when the path is taken if all conditions of one of these lists hold */
    private record Branch(Frame<Value> frame, List<List<Condition>> when) {}

    private final Machine machine;
    private final MethodNode method;
    private final InsnList code;
    private final NavigableMap<Integer, Branch> waiting = new TreeMap<>();
    private final @Nullable Script script;
    private final Map<Integer, Integer> loopEnds;
    private Frame<Value> frame;
    private List<List<Condition>> when = ALWAYS;
    private int at;
    private int rounds;

    Execution(Machine machine, MethodNode method, List<? extends Value> arguments) {
        this.machine = machine;
        this.method = method;
        code = method.instructions;
        script = machine.scriptOfLoops(method);
        loopEnds = script == null ? Map.of() : CountedLoop.ends(code);
        frame = new Frame<>(method.maxLocals, method.maxStack);
        int slot = 0;
        for (Value argument : arguments) {
            frame.setLocal(slot, argument);
            slot += argument.getSize();
        }
    }

    /** Gives null as the result of a void method. */
    Value run() {
        if (code.size() == 0) {
            throw new Fault("calls " + method.name + ", which has no code");
        }
        runTo(code.size());
        return frame.getStackSize() == 0 ? Values.NULL : frame.pop();
    }

    private void runTo(int end) {
        while (at < end || (!waiting.isEmpty() && waiting.firstKey() <= end)) {
            if (!waiting.isEmpty() && waiting.firstKey() <= at) {
                park(at, frame, when);
                resume();
            } else if (script != null && !loopEnds.isEmpty() && loopEnds.containsKey(at)) {
                readLoop(script, new CountedLoop(machine, code, at, loopEnds.get(at)));
            } else {
                step(code.get(at++));
            }
        }
    }

    /** Runs the body once, for a round that is a symbol. */
    private void readLoop(Script stated, CountedLoop loop) {
        machine.requireOnePath();
        int number = stated.nextLoop();
        loop.start(frame, Script.round(number));
        at++;
        runTo(loop.exit());
        machine.requireOnePath();
        stated.meet(Branches.taken(machine, code.get(at++).getOpcode(), frame).negated());
        runTo(loop.end());
        if (at != loop.end() || !waiting.isEmpty()) {
            throw new Fault("leaves a loop early");
        }
        stated.leaveLoop();
        at = loop.finish(frame, Script.round(number), Script.rounds(number));
    }

    private void step(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        int top = frame.getStackSize() - 1;
        if (opcode == Opcodes.IF_ACMPNE && Vectors.areOneClass(frame.getStack(top), frame.getStack(top - 1))) {
            // The test before a vector is stored, which only informs the JIT.
            frame.pop();
            frame.pop();
        } else if (instruction instanceof JumpInsnNode jump) {
            jump(opcode == Opcodes.GOTO ? Branches.ALWAYS : Branches.taken(machine, opcode, frame), jump.label);
        } else if (opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH) {
            jump(Branches.ALWAYS, Branches.target(instruction, Values.known(frame.pop())));
        } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            Value result = opcode == Opcodes.RETURN ? null : frame.pop();
            frame.clearStack();
            Optional.ofNullable(result).ifPresent(frame::push);
            at = code.size();
        } else if (opcode == Opcodes.ATHROW) {
            refuse(frame.pop());
        } else if (opcode >= 0) {
            execute(machine, instruction, frame);
        }
    }

    static void execute(Machine machine, AbstractInsnNode instruction, Frame<Value> frame) {
        try {
            frame.execute(instruction, machine);
        } catch (AnalyzerException | IndexOutOfBoundsException e) {
            throw new Fault("has bytecode that cannot be followed");
        }
    }

    private void refuse(Value thrown) {
        if (waiting.isEmpty()) {
            machine.requireOnePath();
            machine.refuse(thrown, List.of());
            throw new Fault("always throws");
        }
        if (machine.forks > 1) {
            throw new Fault("has a guard that holds only on one path");
        }
        when.forEach(conditions -> machine.refuse(thrown, conditions));
        resume();
    }

    private void jump(Condition taken, LabelNode label) {
        if (script != null && script.isInStep()) {
            throw new Fault("has a branch that is not one of its guards");
        }
        int target = code.indexOf(label);
        boolean always = taken.equals(Branches.ALWAYS) || (!taken.equals(Branches.NEVER) && machine.facts.prove(taken));
        if (!always && (taken.equals(Branches.NEVER) || machine.facts.prove(taken.negated()))) {
            return;
        }
        if (target < at && (!always || !waiting.isEmpty() || script != null || ++rounds > machine.maxRounds())) {
            throw new Fault("has a loop whose end cannot be foreseen");
        }
        if (always) {
            at = target;
        } else {
            park(target, new Frame<>(frame), and(taken));
            follow(and(taken.negated()));
        }
    }

    private List<List<Condition>> and(Condition more) {
        return when.stream()
                .map(conditions ->
                        Stream.concat(conditions.stream(), Stream.of(more)).toList())
                .toList();
    }

    private void park(int target, Frame<Value> state, List<List<Condition>> conditions) {
        machine.forks += waiting.isEmpty() ? 1 : 0;
        waiting.merge(target, new Branch(state, conditions), this::join);
    }

    private void resume() {
        Map.Entry<Integer, Branch> first = waiting.pollFirstEntry();
        at = first.getKey();
        frame = first.getValue().frame();
        machine.forks -= waiting.isEmpty() ? 1 : 0;
        follow(waiting.isEmpty() ? ALWAYS : first.getValue().when());
    }

    private void follow(List<List<Condition>> conditions) {
        when = conditions;
        machine.assumptions = when.size() == 1 ? when.get(0) : List.of();
    }

    private Branch join(Branch one, Branch other) {
        Frame<Value> joined = one.frame();
        for (int slot = 0; slot < joined.getLocals(); slot++) {
            Value a = joined.getLocal(slot);
            Value b = other.frame().getLocal(slot);
            joined.setLocal(slot, a == null || b == null ? machine.newValue(null) : machine.merge(a, b));
        }
        Condition first = one.when().get(0).get(0);
        boolean opposite =
                one.when().equals(List.of(List.of(first))) && other.when().equals(List.of(List.of(first.negated())));
        for (int slot = 0; slot < joined.getStackSize(); slot++) {
            Value a = joined.getStack(slot);
            Value b = other.frame().getStack(slot);
            // This is how javac makes a boolean.
            boolean flag =
                    opposite && !a.equals(b) && Set.of(Term.of(0), Term.of(1)).containsAll(List.of(a, b));
            joined.setStack(slot, !flag ? machine.merge(a, b) : a.equals(Term.of(1)) ? first : first.negated());
        }
        if (one.when().size() + other.when().size() > MAX_ALTERNATIVES) {
            throw new Fault("has too many branches");
        }
        return new Branch(
                joined,
                Stream.concat(one.when().stream(), other.when().stream()).toList());
    }
}
