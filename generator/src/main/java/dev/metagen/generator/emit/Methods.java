package dev.metagen.generator.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.schedule.Budget;
import dev.metagen.generator.schedule.Memory;
import dev.metagen.generator.schedule.Schedule;
import dev.metagen.generator.schedule.Scheduler;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.check.BytecodeCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Prints a graph as statements, and as private methods where one method cannot hold it. */
public final class Methods {
    /** Leaves room for a public method's own checks. */
    private static final int SCALAR_BYTES = BytecodeCheck.METHOD_LIMIT - 400;

    private static final int CALLS_IN_A_METHOD = 100;

    private static final String SPILLS =
            "Holds the values that wait for a later method and find no free cell in the data.";

    private final Literals literals;
    private final ScratchPools pools;
    private final boolean asWritten;
    private final boolean unrolled;
    private final List<MethodSpec> parts = new ArrayList<>();
    private final Map<String, Integer> counters = new HashMap<>();
    private int peakLive;

    /** @param unrolled whether the graphs are of a user's method */
    Methods(Literals literals, ScratchPools pools, boolean asWritten, boolean unrolled) {
        this.unrolled = unrolled;
        this.literals = literals;
        this.pools = pools;
        this.asWritten = asWritten;
    }

    int peakLive() {
        return peakLive;
    }

    /**
     * Returns the statements that run a graph.
     *
     * @param scope the variables that the statements may use
     * @param inline whether short code may stand in place
     */
    String statements(
            String name,
            Graph graph,
            List<Buffer> buffers,
            List<Entry.Parameter> scope,
            Dialect dialect,
            boolean inline) {
        Graph changing = graph.pruned(cell -> true, unchanged(graph).negate());
        // If two operations can throw, they must keep the order that they have in the original.
        boolean inOrder = asWritten
                || graph.outputs().stream().anyMatch(output -> output.cell().equals(Cell.NOWHERE));
        Schedule schedule = Scheduler.schedule(changing, memory(changing, buffers, scope.size(), dialect), inOrder);
        peakLive = schedule.peakLive();
        Function<DataType, String> lanes =
                type -> dialect instanceof VectorDialect vector ? vector.species(type) + ".length()" : "";
        Places places = new BufferPlaces(buffers, unrolled, lanes);
        List<Entry.Parameter> parameters = new ArrayList<>(scope);
        StringBuilder borrow = new StringBuilder();
        StringBuilder giveBack = new StringBuilder();
        schedule.scratch().forEach((type, cells) -> {
            ScratchPools.Pool pool = pools.scratch(type, cells, lanes.apply(type), SPILLS);
            String array = BufferPlaces.scratchName(type);
            parameters.add(new Entry.Parameter(type.primitive().arrayType(), array));
            borrow.append(pool.borrowNew(array));
            giveBack.append(pool.giveBack(array));
        });
        List<String> names = parameters.stream().map(Entry.Parameter::name).toList();
        List<String> bodies = schedule.parts().stream()
                .map(part -> new PartPrinter(schedule, part, dialect, literals, places, names).print())
                .toList();
        if (inline && bodies.size() == 1 && borrow.isEmpty()) {
            return bodies.get(0);
        }
        Class<?> returned = buffers.stream()
                .filter(buffer -> buffer.isScalar() && buffer.isWritten())
                .<Class<?>>map(buffer -> buffer.type().primitive())
                .findFirst()
                .orElse(void.class);
        String calls = calls(name, bodies, parameters, returned);
        if (borrow.isEmpty()) {
            return calls;
        }
        // The verifier allows only a return after an array is given back, so the loan gets a method of its own.
        String result = new Entry(name, returned, parameters, buffers).freeName("result");
        String loan = borrow
                + calls.replace("return ", returned + " " + result + " = ")
                + giveBack
                + (returned == void.class ? "" : "return " + result + ";\n");
        return calls(name, List.of(loan), scope, returned);
    }

    /** Makes a method of each body, and returns the calls. The last one gives the returned value. */
    private String calls(String name, List<String> bodies, List<Entry.Parameter> parameters, Class<?> returned) {
        String arguments = parameters.stream().map(Entry.Parameter::name).collect(joining(", "));
        List<String> groups = new ArrayList<>();
        StringBuilder group = new StringBuilder();
        for (int i = 0; i < bodies.size(); i++) {
            boolean last = i + 1 == bodies.size();
            String method = name + "Part" + counters.merge(name, 1, Integer::sum);
            parts.add(JavaText.method(method, Modifier.PRIVATE, last ? returned : void.class, parameters)
                    .addCode(JavaText.code(bodies.get(i)))
                    .build());
            group.append(last && returned != void.class ? "return " : "").append(method + "(" + arguments + ");\n");
            if (last || (i + 1) % Math.max(2, CALLS_IN_A_METHOD * 3 / (3 + parameters.size())) == 0) {
                groups.add(group.toString());
                group.setLength(0);
            }
        }
        return groups.size() == 1 ? groups.get(0) : calls(name, groups, parameters, returned);
    }

    void addTo(TypeSpec.Builder type) {
        type.addMethods(parts);
    }

    private static Predicate<Cell> unchanged(Graph graph) {
        return graph.outputs().stream()
                .filter(output -> graph.node(output.node()) instanceof Node.Input input
                        && input.cell().equals(output.cell()))
                .map(Graph.Output::cell)
                .collect(Collectors.toSet())::contains;
    }

    private static boolean isMostlyIntegers(Graph graph) {
        return 2
                        * graph.nodes().stream()
                                .filter(node -> node.type().isFloating())
                                .count()
                < graph.size();
    }

    private Memory memory(Graph graph, List<Buffer> buffers, int parameters, Dialect dialect) {
        Map<Cell, DataType> writable = new HashMap<>();
        graph.outputs().stream()
                .map(Graph.Output::cell)
                .filter(cell ->
                        !cell.equals(Cell.NOWHERE) && !buffers.get(cell.array()).isScalar())
                .forEach(cell -> writable.put(cell, buffers.get(cell.array()).type()));
        Set<Integer> scalars = IntStream.range(0, buffers.size())
                .filter(i -> buffers.get(i).isScalar())
                .boxed()
                .collect(Collectors.toSet());
        boolean computedIndex = buffers.stream()
                .anyMatch(buffer -> !buffer.addressing().stride().isEmpty()
                        || buffer.dimensions().size() == 2);
        int accessBytes = (computedIndex
                        ? (buffers.stream()
                                        .anyMatch(buffer -> buffer.addressing().width() > 2)
                                ? 13
                                : 11)
                        : 7)
                + (parameters > 3 || !scalars.isEmpty() ? 3 : 0);
        return new Memory(
                writable,
                scalars,
                dialect instanceof VectorDialect
                        ? new Budget.VectorCalls()
                        : new Budget.Bytes(SCALAR_BYTES, accessBytes),
                unrolled && isMostlyIntegers(graph));
    }
}
