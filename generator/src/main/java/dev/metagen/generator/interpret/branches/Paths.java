package dev.metagen.generator.interpret.branches;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.values.Place;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The variables, fields and cells of each path that a branch on data has opened. Only the running path's are in place. */
public final class Paths {
    /** A variable, a field or a cell. Equal slots are one place. */
    public interface Slot {
        Value peek();

        void set(Value value);
    }

    /** A path that is suspended until it is merged. */
    record Path(PathConditions.Route route, Memory memory) {}

    /**
     * A persistent view of all slots. It is either the running path's state, or the state {@code next} with one slot
     * changed.
     */
    static final class Memory {
        private @Nullable Difference difference;
    }

    private record Difference(Slot slot, Value value, Memory next) {}

    private final Machine machine;
    private final PathConditions routes;
    private PathConditions.Route route = PathConditions.START;
    private Memory memory = new Memory();
    private int asides;

    public Paths(Machine machine) {
        this.machine = machine;
        this.routes = new PathConditions(machine);
    }

    /** Forgets the checks that an earlier call has passed. */
    public void restart() {
        route = PathConditions.START;
    }

    public PathConditions.Route route() {
        return route;
    }

    /** Whether the running path is reached only by some inputs. */
    boolean isConditional() {
        return !route.equals(PathConditions.START);
    }

    /** Whether another path may know something that was made in this epoch. */
    public boolean isShared(int born) {
        return isConditional() && born < machine.accessLog.epoch();
    }

    /**
     * Guards an operand that could make its operation throw. For inputs that do not reach this code, a harmless value
     * replaces it.
     */
    public Value whereReached(Value operand, int harmless) {
        return machine.merges.select(
                route.reach, operand, machine.conversions.convert(Value.of(harmless), operand.type()));
    }

    Path running() {
        machine.accessLog.tick();
        return new Path(route, memory);
    }

    /** Continues on the path where the flag is true, and returns the path where it is false. */
    public Path fork(Value flag) {
        Path other =
                new Path(routes.side(route, machine.merges.not(flag)), running().memory());
        route = routes.side(route, flag);
        return other;
    }

    /** Runs code whose effects all paths share, whichever path reaches it first. */
    public void runAside(Runnable work) {
        PathConditions.Route own = route;
        int more = isConditional() ? 1 : 0;
        route = PathConditions.START;
        asides += more;
        try {
            work.run();
        } finally {
            route = own;
            asides -= more;
            if (more > 0) {
                machine.accessLog.tick();
            }
        }
    }

    public boolean isAside() {
        return asides > 0;
    }

    /** The same variable, for a write that other paths must not see. */
    public Place guarded(Variable variable, int born) {
        return !isShared(born)
                ? variable
                : Place.of(variable.type(), variable::get, value -> {
                    remember(variable);
                    variable.set(value);
                });
    }

    public void remember(Slot slot) {
        Memory next = new Memory();
        memory.difference = new Difference(slot, slot.peek(), next);
        memory = next;
    }

    void resume(Path path) {
        Deque<Memory> between = new ArrayDeque<>();
        for (Memory at = path.memory(); at.difference != null; at = at.difference.next()) {
            between.push(at);
        }
        for (Memory earlier : between) {
            Difference step = requireNonNull(earlier.difference);
            step.next().difference = new Difference(step.slot(), step.slot().peek(), earlier);
            step.slot().set(step.value());
            earlier.difference = null;
        }
        machine.limits.step(between.size());
        machine.accessLog.tick();
        route = path.route();
        memory = path.memory();
    }

    /**
     * Merges a suspended path into the running one. Returns a function that merges two values, that of the running path
     * first.
     */
    BinaryOperator<Value> join(Path earlier) {
        PathConditions.Meeting meeting = routes.meet(earlier.route(), route);
        BinaryOperator<Value> merger = (own, other) -> machine.merges.merge(meeting, own, other);
        Map<Slot, Value> others = new LinkedHashMap<>();
        for (Memory at = earlier.memory(); at.difference != null; at = at.difference.next()) {
            others.putIfAbsent(at.difference.slot(), at.difference.value());
        }
        others.forEach((slot, value) -> {
            remember(slot);
            slot.set(merger.apply(slot.peek(), value));
        });
        route = meeting.route();
        machine.accessLog.tick();
        return merger;
    }
}
