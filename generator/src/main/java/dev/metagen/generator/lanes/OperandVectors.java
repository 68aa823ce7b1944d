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
import dev.metagen.spec.pass.Placement;
import dev.metagen.spec.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Loads and stores the operands of one iteration, so that vector v holds group v of the cells of every lane's work
 * item. The operand's {@link Placement} decides which shuffles that takes.
 */
public final class OperandVectors {
    private final VectorGraph graph;
    private final PassLayout layout;
    private final Shuffles shuffles;
    private final Map<Address, Cell> cells = new LinkedHashMap<>();
    private final Map<Address, Integer> registers = new HashMap<>();
    private final List<Graph.Output> stores = new ArrayList<>();

    public OperandVectors(VectorGraph graph, PassLayout layout, PassShape shape, boolean twoSources) {
        this.graph = graph;
        this.layout = layout;
        this.shuffles = new Shuffles(
                graph, shape.sparesShuffles() || layout.nests().get(0).hasLaneLoops(), twoSources);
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
        return switch (Placement.of(nest, operand).kind()) {
            case VECTOR, SHARED -> nest.group();
            case RECORDS -> operand.width();
            case APART -> graph.lanes();
        };
    }

    private int[] load(Body body, Operand operand, int first) {
        Nest nest = body.nest();
        Placement placement = Placement.of(nest, operand);
        IntFunction<Address> ofLane = lane -> body.address(operand, lane, first);
        return switch (placement.kind()) {
            case VECTOR ->
                new int[] {reordered(load(ofLane.apply(placement.laneAt(0))), nest.group(), placement.places()::get)};
            case RECORDS ->
                shuffles.fields(
                        operand.width(),
                        cell -> load(ofLane.apply(placement.laneAt(0)).plus(cell)),
                        placement.places()::get);
            case APART ->
                shuffles.transposed(IntStream.range(0, nest.lanes())
                        .map(lane -> load(ofLane.apply(lane)))
                        .toArray());
            case SHARED -> new int[] {graph.input(cell(ofLane.apply(0), IterationGraph.BROADCAST))};
        };
    }

    private void store(Body body, Operand operand, int first, int[] vectors) {
        Nest nest = body.nest();
        Placement placement = Placement.of(nest, operand);
        int[] memory = switch (placement.kind()) {
            case VECTOR -> new int[] {reordered(vectors[0], nest.group(), placement::laneAt)};
            case RECORDS -> shuffles.records(vectors, placement::laneAt);
            case APART -> shuffles.transposed(vectors);
            case SHARED -> throw new InputException("All lanes of the pass write to the same cell.");
        };
        for (int i = 0; i < memory.length; i++) {
            store(
                    placement.kind() == Placement.Kind.APART
                            ? body.address(operand, i, first)
                            : body.address(operand, placement.laneAt(0), first).plus(i * graph.lanes()),
                    memory[i]);
        }
    }

    /** Group i of the result is group {@code source(i)} of the vector. */
    private int reordered(int vector, int group, IntUnaryOperator source) {
        return graph.rearrange(vector, lane -> source.applyAsInt(lane / group) * group + lane % group);
    }

    private int load(Address address) {
        return layout.isInMemory(address) ? graph.input(cell(address, 0)) : requireNonNull(registers.get(address));
    }

    private void store(Address address, int vector) {
        if (layout.isInMemory(address)) {
            stores.add(new Graph.Output(cell(address, 0), vector));
        } else {
            registers.put(address, vector);
        }
    }

    private Cell cell(Address address, int array) {
        return cells.computeIfAbsent(address, key -> new Cell(array, cells.size()));
    }
}
