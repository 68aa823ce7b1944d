package dev.metagen.generator.emit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.TypeName;
import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.schedule.Memory;
import dev.metagen.generator.schedule.Scheduler;
import dev.metagen.generator.schedule.Step;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.OpCount;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Collects the statements of one step of a vector loop, and counts their arithmetic. */
final class VectorCode {
    private final VectorDialect dialect;
    private final Literals literals;
    private final DataType type;
    private final int cells;
    private final Map<String, String> invariants = new LinkedHashMap<>();
    private final Map<String, String> constants = new HashMap<>();
    private final StringBuilder body = new StringBuilder();
    private OpCount count = OpCount.ZERO;
    private int variables;

    VectorCode(VectorDialect dialect, Literals literals, DataType type, int cells) {
        this.dialect = dialect;
        this.literals = literals;
        this.type = type;
        this.cells = cells;
    }

    int cells() {
        return cells;
    }

    /** The statements that belong before the loop. */
    String invariants() {
        return String.join("", invariants.values());
    }

    String body() {
        return body.toString();
    }

    OpCount count() {
        return count;
    }

    String load(String array, String index) {
        return let(dialect.load(type, array, index));
    }

    void store(String value, String array, String index) {
        body.append(dialect.store(value, array, index)).append(";\n");
    }

    String apply(Op op, String first, String... rest) {
        count = count.plus(op.cost());
        return let(first + "." + Dialect.methodName(op) + "(" + String.join(", ", rest) + ")");
    }

    /** Lane i of the result is lane {@code source(i)} of the value. */
    String rearrange(String value, IntUnaryOperator source) {
        int[] lanes = IntStream.range(0, cells).map(source).toArray();
        if (Arrays.equals(lanes, IntStream.range(0, cells).toArray())) {
            return value;
        }
        String name = type + "_FROM_"
                + IntStream.of(lanes)
                        .mapToObj(Integer::toHexString)
                        .collect(joining())
                        .toUpperCase(Locale.ROOT);
        String list = IntStream.of(lanes).mapToObj(Integer::toString).collect(joining(", "));
        return let(value + ".rearrange("
                + dialect.field(
                        "VectorShuffle",
                        type,
                        name,
                        "VectorShuffle.fromValues(" + dialect.species(type) + ", " + list + ")")
                + ")");
    }

    /** Takes the chosen lanes from {@code other}, and the rest from {@code value}. */
    String blend(String value, String other, IntPredicate chosen) {
        String name = type + "_MASK_" + pattern(chosen, "1", "0", "");
        return let(value + ".blend(" + other + ", "
                + dialect.field(
                        "VectorMask",
                        type,
                        name,
                        "VectorMask.fromValues(" + dialect.species(type) + ", " + pattern(chosen, "true", "false", ", ")
                                + ")")
                + ")");
    }

    /** A vector with -1 in the chosen lanes, and 1 in the others. */
    String signs(IntPredicate negative) {
        String pattern = pattern(negative, "M", "P", "");
        String table = dialect.field(
                TypeName.get(type.primitive().arrayType()),
                type + "_SIGNS_" + pattern,
                "{" + pattern(negative, "-1", "1", ", ") + "}");
        invariants.computeIfAbsent(
                "signs" + pattern,
                name -> dialect.typeName(type) + " " + name + " = " + dialect.load(type, table, "0") + ";\n");
        return "signs" + pattern;
    }

    /**
     * Runs a scalar graph in every lane, in an order with few live values.
     *
     * @param inputs gives the variable of an input when it is first needed
     * @param outputs takes the variable of an output when it is ready
     */
    void run(Graph graph, Function<Cell, String> inputs, BiConsumer<Cell, String> outputs) {
        Map<Integer, String> values = new HashMap<>();
        for (Step step :
                Scheduler.schedule(graph, Memory.UNCUT, false).parts().get(0).steps()) {
            if (step.kind() == Step.Kind.LOAD) {
                values.put(step.node(), inputs.apply(requireNonNull(step.cell())));
            } else if (step.kind() == Step.Kind.COMPUTE) {
                values.put(step.node(), value(graph, step.node(), values));
            } else {
                outputs.accept(requireNonNull(step.cell()), value(graph, step.node(), values));
            }
        }
    }

    private String value(Graph graph, int id, Map<Integer, String> values) {
        if (values.containsKey(id)) {
            return values.get(id);
        }
        if (!(graph.node(id) instanceof Node.Operation operation)) {
            return constants.computeIfAbsent(dialect.scalar(type, literals.text(graph.node(id))), this::let);
        }
        String[] operands = IntStream.of(operation.operands())
                .mapToObj(operand -> value(graph, operand, values))
                .toArray(String[]::new);
        return apply(operation.op(), operands[0], Arrays.copyOfRange(operands, 1, operands.length));
    }

    private String pattern(IntPredicate chosen, String yes, String no, String separator) {
        return IntStream.range(0, cells)
                .mapToObj(lane -> chosen.test(lane) ? yes : no)
                .collect(joining(separator));
    }

    private String let(String expression) {
        String name = "v" + variables++;
        body.append(dialect.typeName(type))
                .append(' ')
                .append(name)
                .append(" = ")
                .append(expression)
                .append(";\n");
        return name;
    }
}
