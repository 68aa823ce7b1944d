package dev.metagen.generator.schedule;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Groups nodes into the expressions of statements, such as {@code c * x + s * y}. */
public final class Trees {
    private static final int MAX_OPERATIONS = 3;

    private final Graph graph;
    private final BitSet inlined = new BitSet();

    Trees(Graph graph, Predicate<Cell> isScalar) {
        this.graph = graph;
        int[] uses = graph.uses();
        int[] operations = new int[graph.size()];
        for (int id = 0; id < graph.size(); id++) {
            Node node = graph.node(id);
            if (node.isConstant() || (node instanceof Node.Input input && isScalar.test(input.cell()))) {
                inlined.set(id);
            } else if (node instanceof Node.Operation test && test.op().isComparison()) {
                // Each selection repeats its comparison, so that the JIT can turn the pair into a conditional move.
                inlined.set(id);
            } else if (node instanceof Node.Operation parent) {
                operations[id] = 1;
                for (int operand : parent.operands()) {
                    if (uses[operand] == 1
                            && joins(operand, id)
                            && operations[id] + operations[operand] <= MAX_OPERATIONS) {
                        inlined.set(operand);
                        operations[id] += operations[operand];
                    }
                }
            }
        }
    }

    /** Sums stay statements, so that the two halves of a butterfly stand side by side. */
    private boolean joins(int operand, int parent) {
        return graph.node(operand) instanceof Node.Operation child
                && Objects.equals(graph.origin(operand), graph.origin(parent))
                && child.op() != Op.FMA
                // Inside a condition, javac would compile one selection to several jumps.
                && !(child.op() == Op.SELECT && child.type() == DataType.BOOLEAN)
                && (!child.op().isAdditive()
                        || !((Node.Operation) graph.node(parent)).op().isAdditive());
    }

    /** Whether a node is written out where it is used, and needs no variable. */
    public boolean isInlined(int id) {
        return inlined.get(id);
    }

    boolean isStatement(int id) {
        return graph.node(id) instanceof Node.Operation && !inlined.get(id);
    }

    /** The variables that a statement reads, once for each read. */
    public int[] reads(int statement) {
        return IntStream.of(graph.node(statement).operands())
                .flatMap(operand -> inlined.get(operand) ? IntStream.of(reads(operand)) : IntStream.of(operand))
                .toArray();
    }

    /** The variables that a store of this node reads. */
    int[] readsOfStore(int id) {
        return inlined.get(id) ? new int[0] : new int[] {id};
    }

    boolean multiplies(int id) {
        return graph.node(id) instanceof Node.Operation operation
                && (operation.op() == Op.MUL
                        || IntStream.of(operation.operands())
                                .anyMatch(operand -> inlined.get(operand) && multiplies(operand)));
    }

    /** The bytecode of an expression, without the reads of its variables. */
    int bytes(int id) {
        if (!(graph.node(id) instanceof Node.Operation operation)) {
            return 3;
        }
        int bytes = switch (operation.op()) {
            case SELECT -> 6;
            case LOOKUP -> 4;
            case CAST -> 2;
            default -> operation.op().isCall() ? 3 : 1;
        };
        for (int operand : operation.operands()) {
            bytes += inlined.get(operand) ? bytes(operand) : 0;
        }
        return bytes;
    }
}
