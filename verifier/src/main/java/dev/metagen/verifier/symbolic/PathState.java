package dev.metagen.verifier.symbolic;

import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.paths.Paths;
import dev.metagen.verifier.run.Fault;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Value;

/**
 * One path through one method. A branch on data gives each side a path of its own, with its own cells and fields. After
 * any other branch, the sides differ in their conditions, and nothing may be written until they meet.
 *
 * @param at its next instruction
 * @param when it is taken if all conditions of one of these lists hold
 */
record PathState(int at, Frame<Value> frame, List<List<Condition>> when, Paths.Path path) {
    static final List<List<Condition>> ALWAYS = List.of(List.of());
    private static final int MAX_ALTERNATIVES = 4096;

    static List<List<Condition>> and(List<List<Condition>> when, Condition more) {
        return when.stream()
                .map(conditions ->
                        Stream.concat(conditions.stream(), Stream.of(more)).toList())
                .toList();
    }

    /** Merges this path with a later one that has reached the same instruction. */
    PathState join(PathState other, Machine machine) {
        if (path.route().equals(other.path.route())) {
            return joinConditions(other, machine);
        }
        if (!when.equals(other.when)) {
            throw new Fault("has a branch that is not one of its guards");
        }
        Term flag = machine.paths.telling(path, other.path);
        BinaryOperator<Value> merger = (first, second) -> machine.select(flag, second, first);
        mergeFrame(other, machine, merger, merger);
        return new PathState(at, frame, when, machine.paths.join(path, other.path, merger));
    }

    private PathState joinConditions(PathState other, Machine machine) {
        List<Condition> mine = when.get(0);
        Condition last = mine.get(mine.size() - 1);
        List<List<Condition>> before = List.of(mine.subList(0, mine.size() - 1));
        boolean opposite = when.size() == 1 && other.when.equals(and(before, last.negated()));
        // This is how javac makes a boolean.
        mergeFrame(
                other,
                machine,
                machine::merge,
                (a, b) -> opposite
                                && mine.size() == 1
                                && !a.equals(b)
                                && Set.of(DecisionDiagrams.NO, DecisionDiagrams.YES)
                                        .containsAll(List.of(a, b))
                        ? (a.equals(DecisionDiagrams.YES) ? last : last.negated())
                        : machine.merge(a, b));
        if (when.size() + other.when.size() > MAX_ALTERNATIVES) {
            throw new Fault("has too many branches");
        }
        return new PathState(
                at,
                frame,
                opposite
                        ? before
                        : Stream.concat(when.stream(), other.when.stream()).toList(),
                path);
    }

    private void mergeFrame(
            PathState other, Machine machine, BinaryOperator<Value> locals, BinaryOperator<Value> stack) {
        for (int slot = 0; slot < frame.getLocals(); slot++) {
            Value a = frame.getLocal(slot);
            Value b = other.frame.getLocal(slot);
            frame.setLocal(slot, a == null || b == null ? machine.newValue(null) : locals.apply(a, b));
        }
        for (int slot = 0; slot < frame.getStackSize(); slot++) {
            frame.setStack(slot, stack.apply(frame.getStack(slot), other.frame.getStack(slot)));
        }
    }
}
