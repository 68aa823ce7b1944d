package dev.metagen.generator.interpret.branches;

import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.values.Flow;
import dev.metagen.generator.interpret.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Runs both sides of a branch on data. A path that jumps waits here, until the statement that it jumps to has ended. */
public final class Branches {
    private record Exit(Flow flow, Paths.Path path) {}

    private final Machine machine;
    private final List<Exit> exits = new ArrayList<>();

    public Branches(Machine machine) {
        this.machine = machine;
    }

    /** Marks the start of a statement, for {@link #gather}. */
    public int mark() {
        return exits.size();
    }

    public Flow run(Conditions.Outcome outcome, Supplier<Flow> yes, Supplier<Flow> no) {
        if (outcome.other() == null) {
            return (outcome.holds() ? yes : no).get();
        }
        Paths.Path otherwise = machine.conditions.takeTrueSide(outcome);
        int mark = mark();
        park(attempt(yes), machine.paths.running());
        machine.paths.resume(otherwise);
        return gather(mark, attempt(no), Flow::isNormal);
    }

    public Value choose(Conditions.Outcome outcome, Supplier<Value> yes, Supplier<Value> no) {
        if (outcome.other() == null) {
            return (outcome.holds() ? yes : no).get();
        }
        return valueOf(run(outcome, () -> Flow.giving(yes.get()), () -> Flow.giving(no.get())));
    }

    /** The value of an expression, after all paths through it have been merged. */
    public Value valueOf(Flow flow) {
        if (flow.kind() == Flow.Kind.FAILED) {
            throw new DataChecks.Failed();
        }
        return Value.intact(flow.value());
    }

    public static Flow attempt(Supplier<Flow> code) {
        try {
            return code.get();
        } catch (DataChecks.Failed e) {
            return Flow.FAILED;
        }
    }

    public void park(Flow flow, Paths.Path path) {
        if (flow.kind() != Flow.Kind.FAILED) {
            exits.add(new Exit(flow, path));
        }
    }

    public Flow gather(int mark, Flow running, Predicate<Flow> arrives) {
        return exits.size() == mark ? running : gather(mark, running, arrives, UnaryOperator.identity());
    }

    /** How a loop, switch or labelled statement ends: it absorbs the breaks that are aimed at it. */
    public Flow leave(int mark, Flow running, String label) {
        Predicate<Flow> arrives = flow -> flow.isNormal()
                || (flow.kind() == Flow.Kind.BREAK && flow.label().equals(label));
        Flow flow = gather(mark, running, arrives);
        return arrives.test(flow) ? Flow.NORMAL : flow;
    }

    /** Ends a method or a switch expression, and converts its results before they are merged. */
    public Value result(int mark, Flow running, UnaryOperator<Value> conversion) {
        return exits.size() == mark && running.kind() != Flow.Kind.FAILED
                ? conversion.apply(running.value())
                : valueOf(gather(mark, running, flow -> flow.kind() != Flow.Kind.FAILED, conversion));
    }

    /**
     * Merges the paths that have left since a mark and that arrive here, and continues with the result. If there are
     * none, the running path continues.
     *
     * @param conversion is applied to the value of each path before the merge
     */
    private Flow gather(int mark, Flow running, Predicate<Flow> arrives, UnaryOperator<Value> conversion) {
        List<Exit> since = exits.subList(mark, exits.size());
        if (since.isEmpty() || since.stream().noneMatch(exit -> arrives.test(exit.flow()))) {
            return arrives.test(running) ? running.with(conversion.apply(running.value())) : running;
        }
        park(running, machine.paths.running());
        List<Exit> arrivals = take(mark, arrives);
        Flow flow = Flow.FAILED;
        Paths.Path joined = null;
        for (Exit next : arrivals) {
            machine.paths.resume(next.path());
            Value value = conversion.apply(next.flow().value());
            flow = next.flow()
                    .with(joined == null ? value : machine.paths.join(joined).apply(value, flow.value()));
            joined = machine.paths.running();
        }
        return flow;
    }

    /**
     * Runs some code on the running path, and on each path that has left since a mark. The code gets the path's flow,
     * and returns its new flow.
     */
    public Flow onEach(int mark, Flow running, UnaryOperator<Flow> code) {
        if (exits.size() == mark) {
            return running.kind() == Flow.Kind.FAILED ? running : code.apply(running);
        }
        park(running, machine.paths.running());
        for (Exit exit : take(mark, flow -> true)) {
            machine.paths.resume(exit.path());
            park(code.apply(exit.flow()), machine.paths.running());
        }
        return gather(mark, Flow.FAILED, Flow::isNormal);
    }

    private List<Exit> take(int mark, Predicate<Flow> wanted) {
        List<Exit> since = exits.subList(mark, exits.size());
        List<Exit> taken =
                since.stream().filter(exit -> wanted.test(exit.flow())).toList();
        since.removeIf(exit -> wanted.test(exit.flow()));
        return taken;
    }
}
