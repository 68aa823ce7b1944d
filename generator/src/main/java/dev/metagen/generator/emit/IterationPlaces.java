package dev.metagen.generator.emit;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Loop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The array indices that one iteration of a pass uses. Each operand's start gets a variable, so that the JIT can merge
 * the range checks of its cells.
 */
final class IterationPlaces implements Places {
    private final List<Place> places = new ArrayList<>();
    private final Map<String, String> variables = new LinkedHashMap<>();

    private final Map<String, String> hoisted = new LinkedHashMap<>();
    private final BitSet invariantCells = new BitSet();

    /** @param isInvariant whether a cell is the same in all iterations of the innermost loop */
    IterationPlaces(List<Address> addresses, List<Loop> loops, Predicate<Address> isInvariant) {
        Set<String> innermost = loops.stream()
                .skip(Math.max(0, loops.size() - 1))
                .flatMap(Loop::names)
                .collect(Collectors.toSet());
        for (Address address : addresses) {
            // The terms that change in every iteration come last, so that the JIT can hoist the sum before them out of
            // the loop.
            Polynomial invariant = address.start().without(innermost::contains);
            Polynomial offset = address.offset();
            String base = invariant.toString();
            if (invariant.symbols().count() > 1
                    && invariant
                            .symbols()
                            .noneMatch(name ->
                                    loops.stream().anyMatch(loop -> loop.name().equals(name)))) {
                // Parameters that the loop reads stay live in it, and C2 then spills other values.
                base = hoisted.computeIfAbsent(
                        invariant.plus(offset).plus(-offset.constant()).toString(),
                        key -> address.array() + "Start" + hoisted.size());
                offset = Polynomial.of(offset.constant());
            }
            Address.Lookup lookup = address.lookup();
            String start = sum(
                    base,
                    address.start().minus(invariant).toString(),
                    lookup == null ? "0" : lookup.table() + "[" + lookup.position() + "]");
            invariantCells.set(places.size(), isInvariant.test(address));
            String name = start.contains(" ") && !isInvariant.test(address)
                    ? variables.computeIfAbsent(start, key -> address.array() + "At" + variables.size())
                    : start;

            places.add(new Place(address.array(), sum(name, offset.toString())));
        }
    }

    /** The statements that come before the loops. */
    String invariants() {
        return declare(hoisted);
    }

    /** The statements that open an iteration. */
    String declarations() {
        return declare(variables);
    }

    private static String declare(Map<String, String> variables) {
        return variables.entrySet().stream()
                .map(variable -> "int " + variable.getValue() + " = " + variable.getKey() + ";\n")
                .collect(joining());
    }

    @Override
    public Place read(Cell cell) {
        return places.get(cell.index());
    }

    /** The JIT would load a factor again after every store, and not vectorise the loop. */
    @Override
    public boolean isInvariant(Cell cell) {
        return invariantCells.get(cell.index());
    }

    @Override
    public boolean isBroadcast(Cell cell) {
        return cell.array() == IterationGraph.BROADCAST;
    }

    @Override
    public String name(Cell cell) {
        return "x" + cell.index();
    }

    private static String sum(String... terms) {
        String sum = Stream.of(terms).filter(term -> !term.equals("0")).collect(joining(" + "));
        return sum.isEmpty() ? "0" : sum.replace("+ -", "- ");
    }
}
