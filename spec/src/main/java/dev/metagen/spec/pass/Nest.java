package dev.metagen.spec.pass;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Nested loops whose body loads the sources, applies some steps in order, and stores the targets. A step sees the cells in the order of
 * the operands, and row by row within each. Each value of the innermost loop is one work item. Vector code does several items in one iteration, one in each lane.
 *
 * @param loops the outermost first
 */
public record Nest(
        PassShape shape,
        Packing packing,
        List<Loop> loops,
        List<Operand> sources,
        List<Stage> stages,
        List<Operand> targets) {
    /** What the lanes of a vector hold. */
    public enum Packing {
        /** One cell of each of several work items. */
        CELLS,
        /** One complex number of each of several work items, as it lies in memory. */
        COMPLEX,
        /** Consecutive cells of one work item. */
        WITHIN_ITEM
    }

    public static Nest of(PassShape shape, Packing packing, Loop... loops) {
        return new Nest(shape, packing, List.of(loops), List.of(), List.of(), List.of());
    }

    public Nest load(Operand... operands) {
        return new Nest(shape, packing, loops, List.of(operands), stages, targets);
    }

    /** Adds a step at the end. */
    public Nest then(Step step, Operand... table) {
        return withStages(Stream.concat(stages.stream(), Stream.of(new Stage(step, List.of(table))))
                .toList());
    }

    /** Adds a step at the start, so that the present ones come after it. */
    public Nest after(Step step, Operand... table) {
        return withStages(Stream.concat(Stream.of(new Stage(step, List.of(table))), stages.stream())
                .toList());
    }

    public Nest withStages(List<Stage> newStages) {
        return new Nest(shape, packing, loops, sources, newStages, targets);
    }

    public Nest store(Operand... operands) {
        return new Nest(shape, packing, loops, sources, stages, List.of(operands));
    }

    /** The definitions of all steps, one after the other. The table is their tables, joined. */
    public DoubleDouble[] apply(DoubleDouble[] cells, double[] table, int sign) {
        DoubleDouble[] x = cells;
        int used = 0;
        for (Stage stage : stages) {
            x = stage.step().definition().apply(x, Arrays.copyOfRange(table, used, used + stage.tableCells()), sign);
            used += stage.tableCells();
        }
        return x;
    }

    /** Null unless the nest works on residues. */
    public @Nullable Reduction reduction() {
        return stages.isEmpty() ? null : stages.get(0).step().reduction();
    }

    /** How many cells of one work item lie side by side in a vector. */
    public int group() {
        return switch (packing) {
            case CELLS -> 1;
            case COMPLEX -> Math.min(2, shape.cells());
            case WITHIN_ITEM -> shape.cells();
        };
    }

    /** How many work items one iteration does. */
    public int lanes() {
        return shape.cells() / group();
    }

    public List<Operand> operands(Operand.Role role) {
        return switch (role) {
            case SOURCE -> sources;
            case TARGET -> targets;
            case TABLE ->
                stages.stream().flatMap(stage -> stage.table().stream()).toList();
        };
    }

    public Stream<Operand> operands() {
        return Stream.of(Operand.Role.values()).flatMap(role -> operands(role).stream());
    }

    /** The cells that one step has in this role. */
    public int cells(Operand.Role role) {
        return operands(role).stream().mapToInt(Operand::cells).sum();
    }

    /** One of an operand's cells, for the work item in this lane. */
    public Address address(Operand operand, int lane, int cell) {
        int row = cell / operand.width();
        int column = cell % operand.width();
        if (operand.interleaved()) {
            return operand.first().plus((row * lanes() + lane) * operand.width() + column);
        }
        Address first = operand.first().with(variablesOf(lane));
        return new Address(
                first.array(),
                first.start(),
                first.lookup(),
                first.offset().plus(operand.pitch().times(row)).plus(column));
    }

    /** Whether it addresses whole vectors, and so knows which lane each work item has. */
    public boolean hasLaneLoops() {
        return innermost().spansLanes();
    }

    /** Whether known counts fill whole vectors, and so do the operands whose items must be transposed into lanes. */
    public boolean fillsVectors() {
        return vectorLoops().stream()
                        .allMatch(loop -> !loop.end().isConstant() || loop.end().constant() % loop.stride() == 0)
                && operands()
                        .allMatch(operand -> operand.width()
                                        % (Placement.of(this, operand).kind() == Placement.Kind.APART
                                                ? shape.cells()
                                                : group())
                                == 0);
    }

    /** Puts in the radix for {@code radix}, and a built-in count for {@code count}. */
    Nest specialised() {
        Map<String, Polynomial> values = Map.of(
                "radix",
                Polynomial.of(shape.radix()),
                "count",
                shape.count() > 0 ? Polynomial.of(shape.count()) : Polynomial.symbol("count"));
        return changed(
                shape,
                loops.stream()
                        .map(loop -> loop.endingAt(loop.end().with(values)))
                        .toList(),
                operand -> operand.with(values));
    }

    /** The nest of the scalar fallback: the same work items on the same cells, one at a time. */
    Nest scalar() {
        List<Loop> lanes = loops.stream().filter(Loop::spansLanes).toList();
        List<Loop> single = new ArrayList<>(loops.subList(0, loops.size() - lanes.size()));
        if (!lanes.isEmpty() && operands().anyMatch(operand -> operand.first().lookup() != null)) {
            // After each lookup the JIT would check all ranges for a loop over the lanes, which takes longer than so
            // short a loop.
            single.add(single.remove(single.size() - 1).joinedWith(lanes));
        } else {
            lanes.forEach(lane -> single.add(Loop.over(lane.name(), lane.end())));
        }
        if (operands().anyMatch(Operand::interleaved)) {
            single.set(loops.size() - 1, innermost().inLanesOf(lanes()));
        }
        return changed(
                new PassShape(shape.radix(), shape.count(), 0, 1),
                single,
                operand -> operand.interleaved() ? ofOneLane(operand) : operand);
    }

    private Nest changed(PassShape newShape, List<Loop> newLoops, UnaryOperator<Operand> change) {
        UnaryOperator<List<Operand>> all =
                operands -> operands.stream().map(change).toList();
        List<Stage> newStages = stages.stream()
                .map(stage -> new Stage(stage.step(), all.apply(stage.table())))
                .toList();
        return new Nest(newShape, packing, newLoops, all.apply(sources), newStages, all.apply(targets));
    }

    private Operand ofOneLane(Operand interleaved) {
        Loop loop = innermost();
        Polynomial lane = Polynomial.symbol(loop.laneName());
        Polynomial start = interleaved
                .first()
                .start()
                .with(Map.of(loop.name(), loop.variable().minus(lane)))
                .plus(lane.times(interleaved.width() / loop.stride()));
        Address first = new Address(interleaved.first().array(), start, null, Polynomial.ZERO);
        return new Operand(
                first,
                interleaved.width(),
                interleaved.rows(),
                Polynomial.of((long) lanes() * interleaved.width()),
                false);
    }

    /** The loops as they run, with all lanes in one iteration. */
    List<Loop> vectorLoops() {
        return loops.stream()
                .filter(loop -> !loop.spansLanes())
                .map(loop -> loop.inIterationsOf(loop.equals(innermost()) ? lanes() : 1))
                .toList();
    }

    /** What the variables of the loops are for the work item in one lane, where they differ from those of the iteration. */
    private Map<String, Polynomial> variablesOf(int lane) {
        if (!hasLaneLoops()) {
            return Map.of(
                    innermost().name(),
                    innermost().variable().plus((long) lane * innermost().stride()));
        }
        Map<String, Polynomial> digits = new HashMap<>();
        int rest = lane;
        for (Loop loop : loops) {
            if (loop.spansLanes()) {
                digits.put(loop.name(), Polynomial.of(rest % loop.iterations()));
                rest /= loop.iterations();
            }
        }
        return digits;
    }

    private Loop innermost() {
        return loops.get(loops.size() - 1);
    }
}
