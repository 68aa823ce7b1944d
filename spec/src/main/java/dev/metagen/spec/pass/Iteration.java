package dev.metagen.spec.pass;

import dev.metagen.spec.math.DoubleDouble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that one iteration of a kernel's loops reads, writes and computes, in one direction. */
public final class Iteration {
    /**
     * The work item of one lane, with the slots of its cells.
     *
     * @param columns of its forward map, for each table that it has been transposed with
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Application(
            Nest nest, int[] reads, int[] table, int[] writes, Map<List<Double>, List<DoubleDouble[]>> columns) {}

    private final Pass.Inverse inverse;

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
        this.inverse = inverse;
        boolean transposed = inverse == Pass.Inverse.TRANSPOSE;
        for (Body body : layout.bodies()) {
            Nest nest = body.nest();
            for (int lane = 0; lane < nest.lanes(); lane++) {
                List<Address> sources = body.addresses(Operand.Role.SOURCE, lane);
                List<Address> targets = body.addresses(Operand.Role.TARGET, lane);
                applications.add(new Application(
                        nest,
                        add(transposed ? targets : sources, reads),
                        add(body.addresses(Operand.Role.TABLE, lane), table),
                        add(transposed ? sources : targets, writes),
                        new HashMap<>()));
            }
        }
        for (List<Address> cells : List.of(reads, writes)) {
            cells.removeIf(address -> !layout.isInMemory(address));
            // After sorting, a cell that is read has the same position in its list as the cell that may overwrite it.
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
        double[] bySlot = new double[slots.size()];
        for (int cell = 0; cell < tableSlots.length; cell++) {
            bySlot[tableSlots[cell]] = factors[cell];
        }
        for (Application step : applications) {
            double[] own = new double[step.table.length];
            Arrays.setAll(own, cell -> bySlot[step.table[cell]]);
            scatter(results(step, gather(memory, step.reads), own), step.writes, memory);
        }
        return gather(memory, writeSlots);
    }

    /** Replaces the values for {@link #table} by real twiddles, where the steps state some. Each lane gets the next angle. */
    public void putTwiddles(double[] factors, DoubleSupplier angles) {
        for (Application step : applications) {
            double angle = angles.getAsDouble();
            int used = 0;
            for (Stage stage : step.nest.stages()) {
                int cell = used;
                for (Factor factor : stage.factors()) {
                    int slot = step.table[cell++];
                    factors[
                                    IntStream.range(0, tableSlots.length)
                                            .filter(i -> tableSlots[i] == slot)
                                            .findFirst()
                                            .orElseThrow()] =
                            factor.at(angle);
                }
                used += stage.tableCells();
            }
        }
    }

    private DoubleDouble[] results(Application step, DoubleDouble[] x, double[] own) {
        // All steps turn zeros into zeros, and a basis vector reaches only one lane.
        if (Stream.of(x).allMatch(DoubleDouble.ZERO::equals)) {
            return Collections.nCopies(step.writes.length, DoubleDouble.ZERO).toArray(DoubleDouble[]::new);
        }
        return inverse == Pass.Inverse.TRANSPOSE
                ? transposed(step, x, own)
                : step.nest.apply(x, own, inverse == Pass.Inverse.CONJUGATE ? 1 : -1);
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

    private static DoubleDouble[] transposed(Application step, DoubleDouble[] targets, double[] table) {
        int sources = step.writes.length;
        // A check applies the same few tables to many signals.
        List<DoubleDouble[]> columns = step.columns.computeIfAbsent(
                DoubleStream.of(table).boxed().toList(),
                key -> IntStream.range(0, sources)
                        .mapToObj(source -> step.nest.apply(DoubleDouble.basisVector(sources, source), table, -1))
                        .toList());
        return columns.stream()
                .map(column -> IntStream.range(0, targets.length)
                        .mapToObj(target -> column[target].times(targets[target]))
                        .reduce(DoubleDouble.ZERO, DoubleDouble::plus))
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
