package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.run.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.objectweb.asm.tree.analysis.Value;

/**
 * The loops, copies and basic blocks that a method must execute, in order. The proof declares them first. The symbolic
 * run then follows them, and fails where the method does anything else.
 */
public final class ExpectedTrace {
    /** How many cells the JVM's preferred vector has. */
    public static final Polynomial LANES = Polynomial.symbol("#lanes");

    /** Any one lane of that vector. */
    public static final Polynomial LANE = Polynomial.symbol("#lane");

    private static final String ITERATION = "#iteration";
    private static final String END = "the end of a loop";

    private final List<Object> stages = new ArrayList<>();
    private int stated;
    private int entered;
    private int next;
    private boolean started;
    private boolean inStep;

    /** A call of {@code System.arraycopy}. */
    public record Copy(BasicBlock.Address from, BasicBlock.Address to, Polynomial count) {
        @Override
        public String toString() {
            return "a copy of " + count + " cells from " + from + " to " + to;
        }
    }

    /** A call of a method of the same class, which is verified separately. */
    public record Call(String method, List<? extends Value> arguments) {
        @Override
        public String toString() {
            return "a call of " + method + " with its own arguments";
        }
    }

    /**
     * Declares a loop, and returns its number of iterations. Both functions get the number of an iteration, from 0.
     *
     * @param body declares what each iteration does
     */
    public Polynomial loop(Function<Polynomial, Condition> goesOn, Consumer<Polynomial> body) {
        int loop = ++stated;
        stages.add(goesOn.apply(iteration(loop)));
        body.accept(iteration(loop));
        stages.add(END);
        return iterations(loop);
    }

    public void add(Copy copy) {
        stages.add(copy);
    }

    public void add(Call call) {
        stages.add(call);
    }

    /** Whether the work is left to a {@link Call}. */
    boolean handsOver() {
        return stages.stream().anyMatch(Call.class::isInstance);
    }

    public void add(BasicBlock step) {
        stages.add(step);
    }

    public List<BasicBlock> steps() {
        return stages.stream()
                .filter(BasicBlock.class::isInstance)
                .map(BasicBlock.class::cast)
                .toList();
    }

    /** An array of data. The method may use only the cells that the blocks declare. */
    public SymbolicArray array(Class<?> type, Polynomial length, String name) {
        return new SymbolicArray(type, length, name) {
            @Override
            Value load(Polynomial index) {
                return step().load(new BasicBlock.Address(name, index));
            }

            @Override
            void store(Polynomial index, Value value) {
                step().store(new BasicBlock.Address(name, index), Values.term(value));
            }
        };
    }

    /** An array of indices. It may be read only inside a block, at the given positions. */
    public SymbolicArray table(String name, Set<Polynomial> places) {
        return new SymbolicArray(int[].class, Polynomial.symbol(name + ".length"), name) {
            @Override
            Value load(Polynomial index) {
                step();
                if (!places.contains(index)) {
                    throw outOfRange(index);
                }
                return Values.index(Polynomial.call(name, index));
            }

            @Override
            void store(Polynomial index, Value value) {
                throw new Fault("writes to " + name);
            }
        };
    }

    /** The name of the scratch array into which a strip of a matrix is copied if its rows share cache sets. */
    public static String strip(int array) {
        return "#strip" + array;
    }

    static Polynomial iteration(int loop) {
        return Polynomial.symbol(ITERATION + loop);
    }

    static Polynomial iterations(int loop) {
        return Polynomial.symbol(ITERATION + "s" + loop);
    }

    static boolean isCounter(String symbol) {
        return symbol.startsWith(ITERATION);
    }

    /** Returns the number of the loop that the run has reached. */
    int nextLoop() {
        if (++entered > stated) {
            throw new Fault(stated == 0 ? "has a loop, but must be straight-line code" : "has a loop too many");
        }
        return entered;
    }

    /** Called when the run reaches a loop, which is identified by its condition, or a copy or a call. */
    void meet(Object stage) {
        started = true;
        inStep = false;
        next += next < stages.size() && stages.get(next) instanceof BasicBlock ? 1 : 0;
        if (next == stages.size() || !stages.get(next).equals(stage)) {
            throw new Fault("has " + describe(stage) + " in place of " + expected());
        }
        next++;
    }

    void leaveLoop() {
        meet(END);
    }

    void finish() {
        next += next < stages.size() && stages.get(next) instanceof BasicBlock ? 1 : 0;
        if (next < stages.size()) {
            throw new Fault("ends without " + expected());
        }
    }

    /** Whether the run has touched data, or begun a loop. */
    boolean isStarted() {
        return started;
    }

    /** Whether the run is among the loads and stores of a step. */
    boolean isInStep() {
        return inStep;
    }

    BasicBlock step() {
        started = true;
        inStep = true;
        if (next < stages.size() && stages.get(next) instanceof BasicBlock step) {
            return step;
        }
        throw new Fault("touches an array in place of " + expected());
    }

    private String expected() {
        return next < stages.size() ? describe(stages.get(next)) : "its end";
    }

    private static String describe(Object stage) {
        return stage instanceof Condition condition ? "a loop while " + condition : stage.toString();
    }
}
