package dev.metagen.generator.emit;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Mapping;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Origin;
import dev.metagen.generator.schedule.Instruction;
import dev.metagen.generator.schedule.Schedule;
import dev.metagen.spec.transform.DataType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints the lines of one method. */
final class PartPrinter {
    /** Comments that a trace repeats from the loop, past which older ones are dropped. */
    private static final int MAX_COMMENTS = 8;

    private final Schedule schedule;
    private final Schedule.Part part;
    private final Dialect dialect;
    private final Literals literals;
    private final Places places;
    private final Set<String> taken;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder invariantLoads = new StringBuilder();
    private final Map<Integer, Integer> lastRead = new HashMap<>();
    private final Map<Integer, String> variables = new HashMap<>();
    private final Map<DataType, Deque<String>> spare = new EnumMap<>(DataType.class);
    /** The variables of numbers that the dialect has to convert. */
    private final Map<String, String> conversions = new HashMap<>();

    private int temporaries;
    private @Nullable Origin shown;

    /** @param taken the names that are already in scope */
    PartPrinter(
            Schedule schedule,
            Schedule.Part part,
            Dialect dialect,
            Literals literals,
            Places places,
            Collection<String> taken) {
        this.schedule = schedule;
        this.part = part;
        this.dialect = dialect;
        this.literals = literals;
        this.places = places;
        this.taken = new HashSet<>(taken);
    }

    String print() {
        List<Instruction> steps = part.steps();
        for (int at = 0; at < steps.size(); at++) {
            for (int value : steps.get(at).reads(schedule.trees())) {
                lastRead.put(value, at);
            }
        }
        int at = 0;
        while (at < steps.size()) {
            at += print(steps.get(at), at);
        }
        return text.toString();
    }

    /** The lines that {@link #print} has left for before the innermost loop. */
    String invariantLoads() {
        return invariantLoads.toString();
    }

    /** Returns how many steps the line took. */
    private int print(Instruction step, int at) {
        Node node = schedule.graph().node(step.node());
        if (step.kind() == Instruction.Kind.LOAD) {
            Places.Place place = places.read(requireNonNull(step.cell()));
            boolean invariant = places.isInvariant(step.cell()) && !part.reusesVariables();
            assign(
                    step.node(),
                    places.isBroadcast(step.cell())
                            ? dialect.scalar(node.type(), place.array() + "[" + place.index() + "]")
                            : dialect.load(node.type(), place.array(), place.index()),
                    invariant ? invariantLoads : text);
            return 1;
        }
        String value;
        if (step.kind() == Instruction.Kind.COMPUTE) {
            trace(schedule.graph().origin(step.node()));
            value = expression((Node.Operation) node);
        } else {
            value = operand(step.node()).text();
        }
        IntStream.of(step.reads(schedule.trees()))
                .distinct()
                .filter(read -> lastRead.getOrDefault(read, -1) == at)
                .forEach(this::release);
        boolean storedAtOnce = step.kind() == Instruction.Kind.COMPUTE
                && lastRead.getOrDefault(step.node(), -1) == at + 1
                && part.steps().get(at + 1).kind() == Instruction.Kind.STORE;
        Cell cell = (storedAtOnce ? part.steps().get(at + 1) : step).cell();
        if (cell == null) {
            assign(step.node(), value, text);
        } else {
            Places.Place place = places.written(cell);
            text.append(
                            place.index().isEmpty()
                                    ? "return " + value + ";"
                                    : dialect.store(node.type(), value, place.array(), place.index()))
                    .append('\n');
        }
        return storedAtOnce ? 2 : 1;
    }

    private String expression(Node.Operation operation) {
        if (operation.mapping() instanceof Mapping.Table table) {
            return literals.tables.name(table) + "[" + operand(operation.a()).text() + "]";
        }
        return dialect.operation(
                operation,
                IntStream.of(operation.operands()).mapToObj(this::operand).toList());
    }

    private Dialect.Operand operand(int id) {
        Node node = schedule.graph().node(id);
        if (!schedule.trees().isInlined(id)) {
            return new Dialect.Operand(requireNonNull(variables.get(id)), null);
        }
        if (node instanceof Node.Operation operation) {
            return new Dialect.Operand(expression(operation), operation.op());
        }
        if (node instanceof Node.Lanes lanes) {
            return new Dialect.Operand(dialect.lanes(lanes), null);
        }
        String number =
                node instanceof Node.Input input ? places.read(input.cell()).array() : literals.text(node);
        String converted = dialect.scalar(node.type(), number);
        return new Dialect.Operand(
                converted.equals(number)
                        ? number
                        : conversions.computeIfAbsent(converted, key -> {
                            String name = fresh("k" + conversions.size());
                            text.append(dialect.typeName(node.type()) + " " + name + " = " + converted + ";\n");
                            return name;
                        }),
                null);
    }

    private String fresh(String wanted) {
        return taken.add(wanted) ? wanted : fresh(wanted + "_");
    }

    private void assign(int id, String value, StringBuilder lines) {
        Node node = schedule.graph().node(id);
        String name = spare(node.type()).poll();
        if (name == null) {
            name = fresh(
                    node instanceof Node.Input input && !part.reusesVariables()
                            ? places.name(input.cell())
                            : "t" + temporaries++);
            lines.append(dialect.typeName(node.type())).append(' ');
        }
        variables.put(id, name);
        lines.append(name).append(" = ").append(value).append(";\n");
    }

    private void release(int id) {
        if (part.reusesVariables()) {
            spare(schedule.graph().node(id).type()).push(requireNonNull(variables.get(id)));
        }
    }

    private Deque<String> spare(DataType type) {
        return spare.computeIfAbsent(type, key -> new ArrayDeque<>());
    }

    private void trace(@Nullable Origin origin) {
        if (origin == null || origin.equals(shown)) {
            return;
        }
        // Comments whose own lines were folded away still belong before this line.
        Deque<String> comments = new ArrayDeque<>();
        int since = shown == null ? -1 : Math.min(shown.time(), origin.time() - 1);
        for (Origin past = origin;
                past != null && past.time() > since && comments.size() < MAX_COMMENTS;
                past = past.previous()) {
            List<String> passed = new ArrayList<>(past.comments());
            Collections.reverse(passed);
            passed.stream().filter(comment -> !comments.contains(comment)).forEach(comments::addFirst);
        }
        comments.add(origin.location() + (origin.variables().isEmpty() ? "" : ", " + origin.variables()));
        comments.stream()
                .flatMap(String::lines)
                .map(JavaText::comment)
                .filter(line -> !line.isEmpty())
                .forEach(line -> text.append("// ").append(line).append('\n'));
        shown = origin;
    }
}
