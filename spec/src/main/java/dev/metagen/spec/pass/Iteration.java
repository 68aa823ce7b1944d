package dev.metagen.spec.pass;

import dev.metagen.spec.math.DoubleDouble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** All that one round of a kernel's loops reads, writes and computes, in one direction. */
public final class Iteration {
    /** One lane of one body, with the slots of its cells. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Application(StepPass.Definition definition, int[] reads, int[] table, int[] writes) {}

    private final Map<Address, Integer> slots = new HashMap<>();
    private final List<Application> applications = new ArrayList<>();
    private final List<Address> reads = new ArrayList<>();
    private final List<Address> table = new ArrayList<>();
    private final List<Address> writes = new ArrayList<>();
    private final int[] readSlots;
    private final int[] tableSlots;
    private final int[] writeSlots;

    /** @param inverse {@link Pass.Inverse#NONE} for the forward direction */
    public Iteration(PassLayout layout, Pass.Inverse inverse) {
        boolean transposed = inverse == Pass.Inverse.TRANSPOSE;
        for (Body body : layout.bodies()) {
            Nest nest = body.nest();
            StepPass.Definition step = nest.pass().definition(nest.shape(), inverse == Pass.Inverse.CONJUGATE ? 1 : -1);
            for (int lane = 0; lane < nest.lanes(); lane++) {
                List<Address> sources = body.addresses(Operand.Role.SOURCE, lane);
                List<Address> targets = body.addresses(Operand.Role.TARGET, lane);
                applications.add(new Application(
                        transposed ? transposed(step, sources.size()) : step,
                        add(transposed ? targets : sources, reads),
                        add(body.addresses(Operand.Role.TABLE, lane), table),
                        add(transposed ? sources : targets, writes)));
            }
        }
        for (List<Address> cells : List.of(reads, writes)) {
            cells.removeIf(address -> !layout.isInMemory(address));
            // So that a cell which is read has the number of the one that may be written in its place.
            cells.sort(Comparator.comparingLong(address -> address.offset().constant()));
        }
        readSlots = slots(reads);
        tableSlots = slots(table);
        writeSlots = slots(writes);
    }

    public List<Address> reads() {
        return reads;
    }

    public List<Address> table() {
        return table;
    }

    public List<Address> writes() {
        return writes;
    }

    /** The values for {@link #writes}, from those at {@link #reads} and at {@link #table}. */
    public DoubleDouble[] apply(DoubleDouble[] cells, double[] factors) {
        DoubleDouble[] memory = new DoubleDouble[slots.size()];
        scatter(cells, readSlots, memory);
        scatter(DoubleStream.of(factors).mapToObj(DoubleDouble::of).toArray(DoubleDouble[]::new), tableSlots, memory);
        for (Application step : applications) {
            double[] own = IntStream.of(step.table)
                    .mapToDouble(slot -> memory[slot].high())
                    .toArray();
            scatter(step.definition.apply(gather(memory, step.reads), own), step.writes, memory);
        }
        return gather(memory, writeSlots);
    }

    private int[] add(List<Address> cells, List<Address> all) {
        // The steps of neighbouring lanes may read the same cell.
        cells.stream().filter(cell -> !all.contains(cell)).forEach(all::add);
        return slots(cells);
    }

    private int[] slots(List<Address> cells) {
        return cells.stream()
                .mapToInt(address -> slots.computeIfAbsent(address, key -> slots.size()))
                .toArray();
    }

    private static StepPass.Definition transposed(StepPass.Definition forward, int sources) {
        return (targets, table) -> IntStream.range(0, sources)
                .mapToObj(source -> {
                    DoubleDouble[] column = forward.apply(DoubleDouble.basisVector(sources, source), table);
                    return IntStream.range(0, targets.length)
                            .mapToObj(target -> column[target].times(targets[target]))
                            .reduce(DoubleDouble.ZERO, DoubleDouble::plus);
                })
                .toArray(DoubleDouble[]::new);
    }

    private static DoubleDouble[] gather(DoubleDouble[] memory, int[] slots) {
        DoubleDouble[] cells = new DoubleDouble[slots.length];
        Arrays.setAll(cells, cell -> memory[slots[cell]]);
        return cells;
    }

    private static void scatter(DoubleDouble[] cells, int[] slots, DoubleDouble[] memory) {
        for (int cell = 0; cell < slots.length; cell++) {
            memory[slots[cell]] = cells[cell];
        }
    }
}
