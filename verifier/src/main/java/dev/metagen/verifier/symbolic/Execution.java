package dev.metagen.verifier.symbolic;

import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.paths.PathQueue;
import dev.metagen.verifier.paths.Paths;
import dev.metagen.verifier.run.Fault;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Value;

/**
 * One call of one method. Where a branch cannot be decided, both paths are followed until they merge or one throws. The
 * path that is further behind runs first.
 */
final class Execution {

    private final Machine machine;
    private final MethodNode method;
    private final InsnList code;
    private final NavigableMap<Long, PathState> waiting = new TreeMap<>();
    private final PathQueue turns;
    private final @Nullable ExpectedTrace trace;
    private final Map<Integer, Integer> loopEnds;
    private Frame<Value> frame;
    private List<List<Condition>> when = PathState.ALWAYS;
    private int at;
    private int iterations;

    Execution(Machine machine, MethodNode method, List<? extends Value> arguments) {
        this.machine = machine;
        this.method = method;
        code = method.instructions;
        turns = new PathQueue(code);
        trace = machine.traceOfLoops(method);
        loopEnds = trace == null ? Map.of() : CountedLoop.ends(code);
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
        while (at < end || (!waiting.isEmpty() && waiting.firstKey() <= PathQueue.of(end))) {
            if (!waiting.isEmpty() && waiting.firstKey() <= PathQueue.of(at)) {
                park(PathQueue.of(at), new PathState(at, frame, when, machine.paths.running()));
                resume();
            } else if (trace != null && !loopEnds.isEmpty() && loopEnds.containsKey(at)) {
                readLoop(trace, new CountedLoop(machine, code, at, loopEnds.get(at)));
            } else {
                int instruction = at++;
                int earlier = machine.raised.size();
                try {
                    step(code.get(instruction));
                } catch (Paths.Ended ended) {
                    if (waiting.isEmpty()) {
                        throw ended;
                    }
                    resume();
                } finally {
                    if (machine.raised.size() > earlier) {
                        requireUncaught(instruction, machine.raised.subList(earlier, machine.raised.size()));
                    }
                }
            }
        }
    }

    /** Handlers are not followed, so none may catch what only some data causes. */
    private void requireUncaught(int instruction, List<Class<?>> exceptions) {
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            if (block.type != null
                    && code.indexOf(block.start) <= instruction
                    && instruction < code.indexOf(block.end)
                    && exceptions.stream()
                            .anyMatch(machine.resolve(Type.getObjectType(block.type))::isAssignableFrom)) {
                throw new Fault("catches an exception that depends on its data");
            }
        }
    }

    /** Runs the body once, with a symbol for the number of the iteration. */
    private void readLoop(ExpectedTrace stated, CountedLoop loop) {
        machine.requireOnePath();
        int number = stated.nextLoop();
        loop.start(frame, ExpectedTrace.iteration(number));
        at++;
        runTo(loop.exit());
        machine.requireOnePath();
        stated.meet(
                Branches.negated(machine, Branches.taken(machine, code.get(at++).getOpcode(), frame)));
        runTo(loop.end());
        if (at != loop.end() || !waiting.isEmpty()) {
            throw new Fault("leaves a loop early");
        }
        stated.leaveLoop();
        at = loop.finish(frame, ExpectedTrace.iteration(number), ExpectedTrace.iterations(number));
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
            choose(instruction, frame.pop());
        } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            Value result = opcode == Opcodes.RETURN ? null : frame.pop();
            frame = new Frame<>(0, 1);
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
        if (machine.paths.isConditional() && machine.doubts == 0 && thrown instanceof Values.Raised raised) {
            machine.raise(raised.type());
            throw new Paths.Ended();
        }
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

    private void choose(AbstractInsnNode choice, Value key) {
        if (!Values.isData(key) || !machine.followsData()) {
            jump(Branches.ALWAYS, Branches.target(choice, Values.known(key)));
            return;
        }
        for (int label : Branches.keys(choice)) {
            Term flag = machine.choices.compare(Op.EQUAL, (Term) key, Term.of(label));
            jump(flag, Branches.target(choice, label));
        }
        jump(Branches.ALWAYS, Branches.fallback(choice));
    }

    private void jump(Value taken, LabelNode label) {
        // Among its loads and stores, a kernel may only choose a value, or throw.
        int before =
                label.getPrevious() == null ? Opcodes.NOP : label.getPrevious().getOpcode();
        boolean chooses =
                code.get(at - 1).getOpcode() == Opcodes.GOTO || before == Opcodes.GOTO || before == Opcodes.ATHROW;
        if (!machine.followsData() || !chooses) {
            requireOutsideStep();
        }
        int target = code.indexOf(label);
        if (Values.isData(taken)) {
            park(turnOf(target), new PathState(target, new Frame<>(frame), when, machine.paths.fork((Term) taken)));
            return;
        }
        Condition condition = taken instanceof Condition given
                ? given
                : taken.equals(DecisionDiagrams.YES) ? Branches.ALWAYS : Branches.NEVER;
        if (condition.equals(Branches.ALWAYS)) {
            goTo(target);
        } else if (!condition.equals(Branches.NEVER)) {
            branch(condition, target);
        }
    }

    private void requireOutsideStep() {
        if (trace != null && trace.isInStep()) {
            throw new Fault("has a branch that is not one of its guards");
        }
    }

    private void branch(Condition taken, int target) {
        requireOutsideStep();
        if (machine.facts.prove(taken)) {
            goTo(target);
        } else if (!machine.facts.prove(taken.negated())) {
            if (target < at) {
                throw endless();
            }
            park(
                    PathQueue.of(target),
                    new PathState(target, new Frame<>(frame), PathState.and(when, taken), machine.paths.running()));
            follow(PathState.and(when, taken.negated()));
        }
    }

    private void goTo(int target) {
        if (target < at && !waiting.isEmpty()) {
            park(turnOf(target), new PathState(target, frame, when, machine.paths.running()));
            resume();
        } else {
            if (target < at) {
                countIteration();
            }
            at = target;
        }
    }

    private long turnOf(int target) {
        if (target >= at) {
            return PathQueue.of(target);
        }
        countIteration();
        return turns.ofNextIteration(target);
    }

    private void countIteration() {
        if (!when.equals(PathState.ALWAYS) || trace != null || ++iterations > machine.maxIterations()) {
            throw endless();
        }
    }

    private static Fault endless() {
        return new Fault("has a loop whose end cannot be foreseen");
    }

    private void park(long turn, PathState pathState) {
        machine.forks += waiting.isEmpty() ? 1 : 0;
        waiting.merge(turn, pathState, (earlier, later) -> earlier.join(later, machine));
    }

    private void resume() {
        PathState first = waiting.pollFirstEntry().getValue();
        at = first.at();
        frame = first.frame();
        machine.paths.resume(first.path());
        machine.forks -= waiting.isEmpty() ? 1 : 0;
        follow(waiting.isEmpty() ? PathState.ALWAYS : first.when());
    }

    private void follow(List<List<Condition>> conditions) {
        machine.doubts += Boolean.compare(when.equals(PathState.ALWAYS), conditions.equals(PathState.ALWAYS));
        when = conditions;
        machine.assumptions = when.size() == 1 ? when.get(0) : List.of();
    }
}
