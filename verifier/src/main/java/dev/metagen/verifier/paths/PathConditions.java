package dev.metagen.verifier.paths;

import static java.util.Objects.requireNonNull;

import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Term;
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
 * conditions at which they split. A branch whose other side never reaches the merge is ignored. This rule does not
 * depend on the order of the merges. So the generator, which reads source and not bytecode, arrives at the same
 * selections.
 */
public final class PathConditions {
    /** A node in the history of a path: the start, one side of a branch, or the merge of two routes. */
    public static final class Route {
        private final int id;
        private final List<Route> from;
        private final Term condition;

        /** The flag that is true for the inputs that reach this route. */
        final Term reach;

        private Route(int id, List<Route> from, Term condition, Term reach) {
            this.id = id;
            this.from = from;
            this.condition = condition;
            this.reach = reach;
        }
    }

    final Route start = new Route(0, List.of(), DecisionDiagrams.YES, DecisionDiagrams.YES);
    private final DecisionDiagrams choices;
    private int count;

    PathConditions(DecisionDiagrams choices) {
        this.choices = choices;
    }

    Route side(Route before, Term condition) {
        return new Route(++count, List.of(before), condition, choices.and(condition, before.reach));
    }

    Route joined(Route one, Route other) {
        return one.from.size() == 1 && one.from.equals(other.from)
                ? one.from.get(0)
                : new Route(++count, List.of(one, other), DecisionDiagrams.YES, choices.or(one.reach, other.reach));
    }

    /** The flag that is true on the first route, and false on the other. */
    Term telling(Route route, Route other) {
        NavigableSet<Route> open = new TreeSet<>(Comparator.comparingInt(next -> next.id));
        Set<Route> forks = new HashSet<>();
        open.addAll(List.of(route, other));
        while (open.size() > 1) {
            for (Route before : requireNonNull(open.pollLast()).from) {
                if (!open.add(before)) {
                    forks.add(before);
                }
            }
        }
        return leadsTo(route, forks, new HashMap<>(Map.of(open.first(), DecisionDiagrams.YES)));
    }

    private Term leadsTo(Route route, Set<Route> forks, Map<Route, Term> known) {
        Term flag = known.get(route);
        if (flag == null) {
            flag = leadsTo(route.from.get(0), forks, known);
            if (route.from.size() > 1) {
                flag = choices.or(flag, leadsTo(route.from.get(1), forks, known));
            } else if (forks.contains(route.from.get(0))) {
                flag = choices.and(route.condition, flag);
            }
            known.put(route, flag);
        }
        return flag;
    }
}
