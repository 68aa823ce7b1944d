package dev.metagen.verifier.paths;

import static java.util.Objects.requireNonNull;

import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.run.Fault;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/** The cells and fields of each path that a branch on data has opened. Only the running path's are in place. */
public final class Paths {
    /** A cell or a field. Equal slots are one place. */
    public interface Slot {
        Value read();

        void write(Value value);
    }

    /** A path that is suspended until it is merged. */
    public record Path(PathConditions.Route route, Memory memory) {}

    /**
     * A persistent view of all slots. It is either the running path's state, or the state {@code next} with one slot
     * changed.
     */
    static final class Memory {
        private @Nullable Difference difference;
    }

    private record Difference(Slot slot, Value value, Memory next) {}

    /** Leaves the methods that have no path but one that has thrown. */
    public static final class Ended extends Fault {
        private static final long serialVersionUID = 1;

        public Ended() {
            super("always throws");
        }
    }

    private final DecisionDiagrams choices;
    private final PathConditions routes;
    private final Map<Class<?>, Term> thrown = new LinkedHashMap<>();
    private final Set<Term> noted = new HashSet<>();

    /**
     * The inputs on which an operation has thrown. The path continues with them, but no later operation can throw for
     * them.
     */
    private Term failed = DecisionDiagrams.NO;

    private PathConditions.Route route;
    private Memory memory = new Memory();
    private int epoch;

    public Paths(DecisionDiagrams choices) {
        this.choices = choices;
        routes = new PathConditions(choices);
        route = routes.start;
    }

    /** What is made in this epoch is known to no other path. */
    public int epoch() {
        return epoch;
    }

    /** Whether the running path is reached only by some inputs. */
    public boolean isConditional() {
        return !route.equals(routes.start);
    }

    public Term reach() {
        return route.reach;
    }

    /** The flag of the inputs on which each exception is thrown. */
    public Map<Class<?>, Term> thrown() {
        return thrown;
    }

    public Path running() {
        epoch++;
        return new Path(route, memory);
    }

    /** Continues on the path where the flag is false, and returns the path where it is true. */
    public Path fork(Term flag) {
        Path taken = new Path(routes.side(route, flag), running().memory());
        route = routes.side(route, choices.not(flag));
        return taken;
    }

    /** Notes that the running path throws. */
    public void raise(Class<?> exception) {
        note(exception, route.reach);
    }

    /** Notes that an operation of the running path throws on some inputs. */
    public void fail(Class<?> exception, Term flag) {
        Term here = choices.and(flag, route.reach);
        if (noted.add(here)) {
            note(exception, here);
            failed = choices.or(here, failed);
        }
    }

    private void note(Class<?> exception, Term flag) {
        Term first = choices.select(failed, DecisionDiagrams.NO, flag);
        if (!first.equals(DecisionDiagrams.NO)) {
            thrown.merge(exception, first, choices::or);
        }
    }

    public void raiseUnless(Term flag, Class<?> exception) {
        if (!flag.equals(DecisionDiagrams.YES)) {
            Path rest = fork(flag);
            raise(exception);
            resume(rest);
        }
    }

    /** Must be called before a write that other paths must not see. */
    public void remember(Slot slot) {
        Memory next = new Memory();
        memory.difference = new Difference(slot, slot.read(), next);
        memory = next;
    }

    public void resume(Path path) {
        Deque<Memory> between = new ArrayDeque<>();
        for (Memory at = path.memory(); at.difference != null; at = at.difference.next()) {
            between.push(at);
        }
        for (Memory earlier : between) {
            Difference step = requireNonNull(earlier.difference);
            step.next().difference = new Difference(step.slot(), step.slot().read(), earlier);
            step.slot().write(step.value());
            earlier.difference = null;
        }
        route = path.route();
        memory = path.memory();
        epoch++;
    }

    /** The flag that is true on the second path, and false on the first. */
    public Term telling(Path first, Path second) {
        return routes.telling(second.route(), first.route());
    }

    /** @param merger takes the value of the first path, and that of the second */
    public Path join(Path first, Path second, BinaryOperator<Value> merger) {
        Path running = running();
        resume(second);
        Map<Slot, Value> others = new LinkedHashMap<>();
        for (Memory at = first.memory(); at.difference != null; at = at.difference.next()) {
            others.putIfAbsent(at.difference.slot(), at.difference.value());
        }
        others.forEach((slot, value) -> {
            remember(slot);
            slot.write(merger.apply(value, slot.read()));
        });
        Path joined = new Path(routes.joined(first.route(), second.route()), memory);
        resume(running);
        return joined;
    }
}
