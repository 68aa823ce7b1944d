package dev.metagen.generator.interpret.offsets;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Detects an int parameter that is meant as an offset or a pitch, but that the user has not declared as one. The kernel
 * would be correct, but it would only accept arrays of n cells, and so only the offset 0.
 */
public final class OffsetHints {
    private static final int MAX_DEPTH = 8;

    private final GraphBuilder graph;
    private final Map<Cell, String> numbers = new HashMap<>();
    private final Set<String> statedLengths = new HashSet<>();

    public OffsetHints(GraphBuilder graph) {
        this.graph = graph;
    }

    /** Registers an int parameter of the method itself. */
    public void addNumber(Cell cell, String name) {
        numbers.put(cell, name);
    }

    /** Registers an array whose length the user has stated. Any index into such an array may be intended. */
    public void addStatedLength(String array) {
        statedLengths.add(array);
    }

    public void check(Extent array, int index) {
        Set<String> options = new TreeSet<>();
        if (!statedLengths.contains(array.parameter())
                && graph.node(index) instanceof Node.Operation
                && collect(index, "--offset ", options, 0)) {
            throw Refusal.limit(
                    "This index into '" + array.parameter() + "' adds an int parameter, so the kernel needs "
                            + String.join(" ", options) + " to take longer arrays. "
                            + "If the array has one fixed length, state that with the length option instead.");
        }
    }

    /** Whether a node is a sum of constants, parameters and multiples of parameters. */
    private boolean collect(int id, String option, Set<String> options, int depth) {
        Node node = graph.node(id);
        if (node instanceof Node.Input input && numbers.containsKey(input.cell())) {
            options.add(option + numbers.get(input.cell()));
            return true;
        }
        return node.isConstant()
                || (node instanceof Node.Operation operation
                        && depth < MAX_DEPTH
                        && (operation.op().isAdditive() || operation.op() == Op.MUL)
                        && IntStream.of(operation.operands())
                                .allMatch(operand -> collect(
                                        operand, operation.op() == Op.MUL ? "--pitch " : option, options, depth + 1)));
    }
}
