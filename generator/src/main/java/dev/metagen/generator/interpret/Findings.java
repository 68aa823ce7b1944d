package dev.metagen.generator.interpret;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.source.SourceUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a symbolic run has found out about a user's method, besides its graph.
 *
 * @param exact the values that the graph's constants stand for, by node, where they may take their place
 * @param compared pairs of array parameters that the method compares by identity, by their declared names
 * @param units the files whose code or constants it used
 * @param assumptions sentences on the machine that the run stood for
 * @param deviations by their names and paths
 * @param replacedExceptions the qualified names of the classes that the kernel cannot throw
 */
public record Findings(
        Map<Integer, Constant> exact,
        Set<List<String>> compared,
        Set<SourceUnit> units,
        Set<String> assumptions,
        Map<List<String>, Deviation> deviations,
        Set<String> replacedExceptions) {
    public static final String STRICT_MATH =
            "Its constants are those of StrictMath, from which Math may differ in the last bit.";

    Findings() {
        this(
                new HashMap<>(),
                new HashSet<>(),
                new HashSet<>(),
                new TreeSet<>(),
                new LinkedHashMap<>(),
                new TreeSet<>());
    }

    public void add(Deviation deviation) {
        deviations.putIfAbsent(List.of(deviation.name(), deviation.path()), deviation);
    }

    /** The deviations that the user has not accepted. Any of them prevents a kernel. */
    public List<Deviation> unaccepted() {
        return deviations.values().stream().filter(found -> !found.accepted()).toList();
    }

    public boolean dropsLocks() {
        return deviations.values().stream().anyMatch(found -> found.name().endsWith("." + Freeze.LOCKS));
    }
}
