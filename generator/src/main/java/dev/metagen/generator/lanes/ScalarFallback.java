package dev.metagen.generator.lanes;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Body;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.PassLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Derives the scalar fallback of a vector kernel, by tracing the cells of the first lane's work item through the
 * shuffles. Every sum and product is kept as it is, and all lanes are computed alike, so the results are bit-identical.
 */
public final class ScalarFallback {
    private final IterationGraph vectors;
    private final Graph graph;
    private final int lanes;
    private final GraphBuilder nodes = new GraphBuilder();
    /** Maps each address of the vector kernel's first work item to the fallback's address. */
    private final Map<Address, Address> addresses = new LinkedHashMap<>();

    private final Map<Address, Cell> cells = new LinkedHashMap<>();
    private final Map<List<Integer>, Integer> made = new HashMap<>();

    private ScalarFallback(IterationGraph vectors, PassLayout layout) {
        this.vectors = vectors;
        this.graph = vectors.graph();
        this.lanes = layout.nests().get(0).shape().cells();
        Body wide = layout.bodies().get(0);
        Body narrow = layout.fallback().bodies().get(0);
        for (Operand.Role role : Operand.Role.values()) {
            Iterator<Address> scalar = narrow.addresses(role, 0).iterator();
            wide.addresses(role, 0).forEach(address -> addresses.put(address, scalar.next()));
        }
    }

    /** @param layout of the vector kernel */
    public static IterationGraph of(IterationGraph vectors, PassLayout layout) {
        ScalarFallback fallback = new ScalarFallback(vectors, layout);
        List<Graph.Output> stores = new ArrayList<>();
        for (Graph.Output store : vectors.graph().outputs()) {
            for (int lane = 0; lane < fallback.lanes; lane++) {
                Cell cell = fallback.cell(store.cell(), lane);
                if (cell != null) {
                    stores.add(new Graph.Output(cell, fallback.value(store.node(), lane)));
                }
            }
        }
        return new IterationGraph(fallback.nodes.build(stores), List.copyOf(fallback.cells.keySet()));
    }

    /** Null if that lane of a vector in memory belongs to another step. */
    private @Nullable Cell cell(Cell vector, int lane) {
        Address first = vectors.addresses().get(vector.index());
        Address scalar = addresses.get(vector.array() == IterationGraph.BROADCAST ? first : first.plus(lane));
        return scalar == null ? null : cells.computeIfAbsent(scalar, key -> new Cell(0, cells.size()));
    }

    /** The graph is only as deep as one small DFT, so recursion is safe here. */
    private int value(int vector, int lane) {
        Integer known = made.get(List.of(vector, lane));
        if (known == null) {
            Node node = graph.node(vector);
            known = node instanceof Node.Operation operation
                    ? value(operation, lane)
                    : nodes.share(
                            node instanceof Node.Input input
                                    ? new Node.Input(input.type(), requireNonNull(cell(input.cell(), lane)))
                                    : node);
            made.put(List.of(vector, lane), known);
        }
        return known;
    }

    private int value(Node.Operation operation, int lane) {
        if (operation.op() == Op.REARRANGE) {
            return value(operation.a(), pattern(operation.b(), lane));
        }
        if (operation.op() == Op.EVENS || operation.op() == Op.ODDS) {
            int source = 2 * lane + (operation.op() == Op.ODDS ? 1 : 0);
            return value(source < lanes ? operation.a() : operation.b(), source % lanes);
        }
        if (operation.op() == Op.BLEND) {
            return value(pattern(operation.c(), lane) == 1 ? operation.b() : operation.a(), lane);
        }
        if (operation.op() == Op.FMA && graph.node(operation.b()) instanceof Node.Lanes) {
            Op op = pattern(operation.b(), lane) < 0 ? Op.SUB : Op.ADD;
            return nodes.share(
                    new Node.Operation(operation.type(), op, value(operation.c(), lane), value(operation.a(), lane)));
        }
        return nodes.share(operation.mapOperands(operand -> value(operand, lane)));
    }

    private int pattern(int constant, int lane) {
        return ((Node.Lanes) graph.node(constant)).values().get(lane);
    }
}
