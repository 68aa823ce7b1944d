package dev.metagen.generator.interpret.branches;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.values.Value;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Records the branches on data through which each path has come. When two paths merge, the result selects on the
 * conditions at which they split. A branch whose other side never reaches the merge is ignored. The verifier applies
 * the same rule to the original's bytecode.
 */
public final class PathConditions {
    /** A node in the history of a path: the start, one side of a branch, or the merge of two routes. */
    public static final class Route {
        private final int id;
        private final List<Route> from;
        private final Value condition;

        /** The flag that is true for the inputs that reach this route. */
        final Value reach;

        private Route(int id, List<Route> from, Value condition, Value reach) {
            this.id = id;
            this.from = from;
            this.condition = condition;
            this.reach = reach;
        }
    }

    /**
     * The merge of two routes.
     *
     * @param flag is true on the later route, and false on the earlier one
     * @param implied other flags that are true wherever that one is
     */
    record Meeting(Route route, Value flag, Set<Value> implied) {}

    static final Route START = new Route(0, List.of(), Value.TRUE, Value.TRUE);

    private final Machine machine;
    private int count;

    PathConditions(Machine machine) {
        this.machine = machine;
    }

    Route side(Route before, Value condition) {
        return new Route(++count, List.of(before), condition, machine.merges.and(condition, before.reach));
    }

    Meeting meet(Route earlier, Route later) {
        NavigableSet<Route> open = new TreeSet<>(Comparator.comparingInt(route -> route.id));
        Set<Route> forks = new HashSet<>();
        int sides = 0;
        open.addAll(List.of(earlier, later));
        while (open.size() > 1) {
            List<Route> from = requireNonNull(open.pollLast()).from;
            sides += from.size() == 1 ? 1 : 0;
            from.stream().filter(before -> !open.add(before)).forEach(forks::add);
            machine.limits.step(1);
        }
        Map<Route, Value> flags = new HashMap<>(Map.of(open.first(), Value.TRUE));
        Value flag = leadsTo(later, forks, flags);
        Set<Value> implied = new HashSet<>();
        for (Route at = later; at.from.size() == 1 && flags.containsKey(at); at = at.from.get(0)) {
            implied.add(flags.get(at));
        }
        // If no side has gone elsewhere, the branches have left no trace.
        Route route = sides == 2 * forks.size()
                ? open.first()
                : new Route(
                        ++count, List.of(earlier, later), Value.TRUE, machine.merges.or(later.reach, earlier.reach));
        return new Meeting(route, flag, implied);
    }

    private Value leadsTo(Route route, Set<Route> forks, Map<Route, Value> known) {
        Value flag = known.get(route);
        if (flag == null) {
            flag = leadsTo(route.from.get(0), forks, known);
            if (route.from.size() > 1) {
                flag = machine.merges.or(leadsTo(route.from.get(1), forks, known), flag);
            } else if (forks.contains(route.from.get(0))) {
                flag = machine.merges.and(route.condition, flag);
            }
            known.put(route, flag);
        }
        return flag;
    }
}
