package dev.metagen.generator.lanes;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Body;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Loads and stores the operands of one iteration, so that vector v holds group v of the cells of every lane's work
 * item. Items that lie side by side in memory need at most a shuffle. The others are loaded or stored one by one, and
 * transposed.
 */
public final class OperandVectors {
    private final VectorGraph graph;
    private final PassLayout layout;
    private final Shuffles shuffles;
    private final Map<Address, Cell> cells = new LinkedHashMap<>();
    private final Map<Address, Integer> registers = new HashMap<>();
    private final List<Graph.Output> stores = new ArrayList<>();

    public OperandVectors(VectorGraph graph, PassLayout layout, PassShape shape) {
        this.graph = graph;
        this.layout = layout;
        this.shuffles = new Shuffles(graph, shape.sparesShuffles());
    }

    public int[] load(Body body, Operand.Role role) {
        IntStream.Builder vectors = IntStream.builder();
        for (Operand operand : body.nest().operands(role)) {
            for (int first = 0; first < operand.cells(); first += batch(body.nest(), operand)) {
                IntStream.of(load(body, operand, first)).forEach(vectors);
            }
        }
        return vectors.build().toArray();
    }

    public void store(Body body, Operand.Role role, int[] vectors) {
        int next = 0;
        for (Operand operand : body.nest().operands(role)) {
            int batch = batch(body.nest(), operand);
            for (int first = 0; first < operand.cells(); first += batch) {
                int end = next + batch / body.nest().group();
                store(body, operand, first, Arrays.copyOfRange(vectors, next, end));
                next = end;
            }
        }
    }

    public IterationGraph finish() {
        return new IterationGraph(graph.build(stores), List.copyOf(cells.keySet()));
    }

    /** How many of a step's cells are moved together. */
    private int batch(Nest nest, Operand operand) {
        int stride = nest.laneStride(operand);
        return stride == 0 ? graph.lanes() : Math.abs(stride);
    }

    private int[] load(Body body, Operand operand, int first) {
        Nest nest = body.nest();
        int stride = nest.laneStride(operand);
        if (stride == 0) {
            return shuffles.transposed(IntStream.range(0, nest.lanes())
                    .map(lane -> load(body.address(operand, lane, first)))
                    .toArray());
        }
        Address lowest = lowest(body, operand, first);
        return Math.abs(stride) == nest.group()
                ? new int[] {turned(load(lowest), stride)}
                : shuffles.fields(operand.width(), cell -> load(lowest.plus(cell)), order(stride));
    }

    private void store(Body body, Operand operand, int first, int[] vectors) {
        Nest nest = body.nest();
        int stride = nest.laneStride(operand);
        int[] memory = stride == 0
                ? shuffles.transposed(vectors)
                : Math.abs(stride) == nest.group()
                        ? new int[] {turned(vectors[0], stride)}
                        : shuffles.records(vectors, order(stride));
        for (int i = 0; i < memory.length; i++) {
            store(
                    stride == 0
                            ? body.address(operand, i, first)
                            : lowest(body, operand, first).plus(i * graph.lanes()),
                    memory[i]);
        }
    }

    private static Address lowest(Body body, Operand operand, int cell) {
        return body.address(
                operand, body.nest().laneStride(operand) < 0 ? body.nest().lanes() - 1 : 0, cell);
    }

    /** Converts between a step's lane and its place in memory, in either direction. */
    private IntUnaryOperator order(int stride) {
        return lane -> stride > 0 ? lane : graph.lanes() - 1 - lane;
    }

    /** Reverses the groups in a vector of steps that walk backwards. */
    private int turned(int vector, int stride) {
        return graph.rearrange(vector, lane -> stride > 0 ? lane : lane ^ (graph.lanes() + stride));
    }

    private int load(Address address) {
        return layout.isInMemory(address) ? graph.input(cell(address)) : requireNonNull(registers.get(address));
    }

    private void store(Address address, int vector) {
        if (layout.isInMemory(address)) {
            stores.add(new Graph.Output(cell(address), vector));
        } else {
            registers.put(address, vector);
        }
    }

    private Cell cell(Address address) {
        return cells.computeIfAbsent(address, key -> new Cell(0, cells.size()));
    }
}
