package dev.metagen.verifier.check;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Iteration;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.GuardedArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One call of a pass: two iterations of each loop whose end is a parameter, a random table, and guard cells around
 * every operand.
 */
final class PassSample {
    private static final int ITERATIONS = 2;

    private record Spot(String array, int index) {}

    /** The cells that the call uses in one role, and which of them each iteration uses. */
    private final class Role {
        private final Map<Spot, Integer> numbers = new LinkedHashMap<>();
        private final List<int[]> byIteration = new ArrayList<>();
        private final List<Spot> spots;
        private final Map<String, Integer> lastCells = new HashMap<>();

        Role(List<Address> addresses) {
            for (Map<String, Long> variables : layout.iterations(arguments)) {
                byIteration.add(addresses.stream()
                        .map(address -> new Spot(address.array(), index(address, variables)))
                        .mapToInt(spot -> numbers.computeIfAbsent(spot, key -> numbers.size()))
                        .toArray());
            }
            spots = List.copyOf(numbers.keySet());
            spots.forEach(spot -> lastCells.merge(spot.array, spot.index, Math::max));
        }
    }

    private final PassLayout layout;
    private final Iteration iteration;
    private final DataType type;
    private final Map<String, Long> arguments = new HashMap<>();
    private final Map<String, int[]> offsetTables = new HashMap<>();
    private final Role reads;
    private final Role table;
    private final Role writes;
    private final double[] factors;
    private final long[] tableCells;
    private final Map<String, String> overlay;

    PassSample(PassLayout layout, Iteration iteration, DataType type) {
        this.layout = layout;
        this.iteration = iteration;
        this.type = type;
        layout.parameters().keySet().forEach(name -> arguments.put(name, 0L));
        layout.loops().forEach(this::chooseEnd);
        List<Operand> operands = layout.nests().stream()
                .flatMap(Nest::operands)
                .filter(operand -> layout.isInMemory(operand.first()))
                .toList();
        chooseDistances(operands);
        layout.parameters().forEach((name, kind) -> {
            if (kind == Family.Kind.INDICES) {
                chooseLookups(name);
            }
        });
        placeApart(operands);
        reads = new Role(iteration.reads());
        table = new Role(iteration.table());
        writes = new Role(iteration.writes());
        factors = randomTable(type, table.numbers.size());
        tableCells = Cells.of(factors);
        overlay = layout.inPlace() ? overlay() : Map.of();
    }

    /** Within a half of 0, so that a cell may be the sine of an angle. */
    static double[] randomTable(DataType type, int cells) {
        return DoubleStream.of(RealCheck.randomCells(new Random(cells), type, cells))
                .map(cell -> cell / 2)
                .toArray();
    }

    /** Puts twiddles in the places of random factors. Their angles are small, since one step derives a cosine from its sine. */
    void useRealTwiddles() {
        Random random = new Random(Subject.SEED);
        fillTable((values, cells) -> {
            double[] twiddles = randomTable(type, values.length);
            iteration.putTwiddles(twiddles, () -> random.nextDouble(Math.PI / 8));
            Arrays.setAll(values, i -> type == DataType.FLOAT ? (float) twiddles[i] : twiddles[i]);
            System.arraycopy(Cells.of(values), 0, cells, 0, cells.length);
        });
    }

    /**
     * Replaces the random table. For each iteration, the caller fills in the factors that the definition gets, and the
     * kernel's cells.
     */
    void fillTable(BiConsumer<double[], long[]> ofIteration) {
        for (int[] places : table.byIteration) {
            double[] values = new double[places.length];
            long[] cells = new long[places.length];
            ofIteration.accept(values, cells);
            for (int i = 0; i < places.length; i++) {
                factors[places[i]] = values[i];
                tableCells[places[i]] = cells[i];
            }
        }
    }

    int inputs() {
        return reads.numbers.size();
    }

    /** What the definition gives. */
    DoubleDouble[] expected(DoubleDouble[] signal) {
        DoubleDouble[] results = new DoubleDouble[writes.numbers.size()];
        for (int i = 0; i < reads.byIteration.size(); i++) {
            DoubleDouble[] written = iteration.apply(
                    IntStream.of(reads.byIteration.get(i))
                            .mapToObj(cell -> signal[cell])
                            .toArray(DoubleDouble[]::new),
                    IntStream.of(table.byIteration.get(i))
                            .mapToDouble(cell -> factors[cell])
                            .toArray());
            for (int cell = 0; cell < written.length; cell++) {
                results[writes.byIteration.get(i)[cell]] = written[cell];
            }
        }
        return results;
    }

    /** As {@link #expected}, for small integers. */
    long[] expectedSums(long[] signal) {
        return Stream.of(expected(LongStream.of(signal)
                        .mapToObj(cell -> DoubleDouble.of((double) cell))
                        .toArray(DoubleDouble[]::new)))
                .mapToLong(sum -> (long) sum.high())
                .toArray();
    }

    /** The kernel as a function from its sources to its targets. Any other change to its arrays is a {@link Fault}. */
    UnaryOperator<long[]> calling(Classes.Call kernel, boolean inPlace) {
        Map<String, String> replaced = inPlace ? overlay : Map.of();
        Role written = inPlace ? reads : writes;
        Map<String, GuardedArray> arrays = new HashMap<>();
        Stream.of(reads, table, written)
                .flatMap(role -> role.lastCells.entrySet().stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max))
                .forEach((name, last) ->
                        arrays.put(name, new GuardedArray(type, last + 1 + GuardedArray.GUARDS_AFTER, new int[0])));
        Function<String, GuardedArray> array = name -> requireNonNull(arrays.get(name));
        BiConsumer<List<Spot>, long[]> fill = (spots, cells) -> {
            for (int i = 0; i < cells.length; i++) {
                array.apply(spots.get(i).array).guardWith(spots.get(i).index, cells[i]);
            }
        };
        fill.accept(table.spots, tableCells);
        written.spots.forEach(spot -> array.apply(spot.array).unguard(spot.index, spot.index + 1));
        Object[] given = layout.parameters().entrySet().stream()
                .map(parameter -> {
                    String name = replaced.getOrDefault(parameter.getKey(), parameter.getKey());
                    return switch (parameter.getValue()) {
                        // A kernel may ignore an array that only the other passes of its family, or its other parts,
                        // need.
                        case CELLS ->
                            arrays.containsKey(name) ? array.apply(name).array() : null;
                        case INDICES -> requireNonNull(offsetTables.get(name));
                        case NUMBER -> (Object) Math.toIntExact(requireNonNull(arguments.get(name)));
                    };
                })
                .toArray();
        return signal -> {
            arrays.values().forEach(GuardedArray::reset);
            fill.accept(reads.spots, signal);
            kernel.with(given);
            arrays.forEach((name, cells) -> cells.checkGuards(name));
            return written.spots.stream()
                    .mapToLong(spot -> Cells.get(array.apply(spot.array).array(), spot.index))
                    .toArray();
        };
    }

    /** For a call in place: the parameter of the sources that replaces each array, offset and pitch of the targets. */
    private Map<String, String> overlay() {
        Map<String, String> replaced = new HashMap<>();
        for (int cell = 0; cell < iteration.writes().size(); cell++) {
            Address read = iteration.reads().get(cell);
            Address written = iteration.writes().get(cell);
            replaced.put(written.array(), read.array());
            offsetOf(written)
                    .ifPresent(offset -> replaced.put(offset, offsetOf(read).orElseThrow()));
            Iterator<String> pitches = read.offset().symbols().iterator();
            written.offset().symbols().forEach(pitch -> replaced.put(pitch, pitches.next()));
        }
        return replaced;
    }

    /** A loop that backs up gets one extra work item, so that it really has to back up. */
    private void chooseEnd(Loop loop) {
        int lanes = loop.digits().stream().mapToInt(Loop.Digit::weight).max().orElse(1);
        long iterations = (long) ITERATIONS * lanes * loop.stride() + (loop.backsUp() ? 1 : 0);
        loop.end()
                .symbols()
                .filter(layout.parameters()::containsKey)
                .forEach(name -> arguments.put(name, iterations / loop.end().divisor()));
    }

    /**
     * A call starts at item 1. Pitches and lengths all differ, and leave gaps between the cells that the call touches.
     */
    private void chooseDistances(List<Operand> operands) {
        long distance = 2L
                * (layout.iterations(arguments).size() + 1)
                * layout.lanes()
                * operands.stream().mapToInt(Operand::width).max().orElseThrow();
        for (String name : layout.parameters().keySet()) {
            if (!Family.isOffset(name) && requireNonNull(arguments.get(name)) == 0) {
                arguments.put(name, name.equals("first") ? 1 : ++distance);
            }
        }
    }

    /** Fills a table of offsets with falling values, so far apart that the cells of two entries cannot meet. */
    private void chooseLookups(String name) {
        LongSummaryStatistics positions = new LongSummaryStatistics();
        LongSummaryStatistics reach = new LongSummaryStatistics();
        for (Map<String, Long> variables : layout.iterations(arguments)) {
            for (Address cell : cells()) {
                if (cell.lookup() != null && cell.lookup().table().equals(name)) {
                    positions.accept(cell.lookup().position().value(variables));
                    reach.accept(cell.start().value(variables) + cell.offset().value(variables));
                }
            }
        }
        int last = positions.getCount() == 0 ? -1 : (int) positions.getMax();
        offsetTables.put(
                name,
                IntStream.rangeClosed(0, last)
                        .map(i -> (last - i) * (int) (reach.getMax() - reach.getMin() + 1))
                        .toArray());
    }

    private List<Address> cells() {
        return Stream.of(iteration.reads(), iteration.table(), iteration.writes())
                .flatMap(List::stream)
                .toList();
    }

    /** Gives each offset a value that leaves a gap after the operands before it. No two offsets are equal. */
    private void placeApart(List<Operand> operands) {
        List<Map<String, Long>> iterations = layout.iterations(arguments);
        long free = 0;
        for (String offset : operands.stream()
                .flatMap(operand -> offsetOf(operand.first()).stream())
                .distinct()
                .toList()) {
            IntSummaryStatistics reach = cells().stream()
                    .filter(cell -> offsetOf(cell).equals(Optional.of(offset)))
                    .flatMapToInt(cell -> iterations.stream().mapToInt(variables -> index(cell, variables)))
                    .summaryStatistics();
            long start = free + GuardedArray.OFFSET - reach.getMin();
            arguments.put(offset, start);
            free = start + reach.getMax() + 1;
        }
    }

    private Optional<String> offsetOf(Address cell) {
        return cell.start().symbols().filter(Family::isOffset).findFirst();
    }

    private int index(Address cell, Map<String, Long> variables) {
        Address.Lookup lookup = cell.lookup();
        int moved = lookup == null
                ? 0
                : requireNonNull(offsetTables.get(lookup.table()))[
                        (int) lookup.position().value(variables)];
        return moved + (int) (cell.start().value(variables) + cell.offset().value(variables));
    }
}
