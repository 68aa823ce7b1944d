package dev.metagen.generator.schedule;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.spec.transform.DataType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the loads and stores that carry values from one method to the next. A value waits in a data cell that has
 * already been read where there is one, and in scratch otherwise.
 */
final class Spilling {
    private static final int NEVER = Integer.MAX_VALUE;

    /** A cell that is free until the instruction that stores its result. */
    private record Vacancy(int until, Cell cell) {}

    private static final Comparator<Vacancy> BY_TIME =
            Comparator.comparingInt(Vacancy::until).thenComparing(Vacancy::cell);

    private final Graph graph;
    private final Trees trees;
    private final Memory memory;
    private final List<Instruction> steps;
    private final int[] lastRead;
    private final Map<Cell, Integer> storedAt = new HashMap<>();
    private final Map<Integer, Cell> homes = new HashMap<>();
    private final Map<Cell, Integer> occupants = new HashMap<>();
    private final Map<DataType, NavigableSet<Vacancy>> vacancies = new EnumMap<>(DataType.class);
    private final Map<DataType, Deque<Cell>> freeScratch = new EnumMap<>(DataType.class);
    private final Map<DataType, Integer> scratch = new EnumMap<>(DataType.class);

    private List<Instruction> lines = new ArrayList<>();
    private final Set<Integer> inVariables = new HashSet<>();
    /** Values that a later method needs, and that only a variable holds. */
    private final Set<Integer> homeless = new LinkedHashSet<>();

    private int now;
    private int end;

    Spilling(Graph graph, Trees trees, Memory memory, List<Instruction> steps, int[] lastRead) {
        this.graph = graph;
        this.trees = trees;
        this.memory = memory;
        this.steps = steps;
        this.lastRead = lastRead;
        for (int at = 0; at < steps.size(); at++) {
            if (steps.get(at).kind() == Instruction.Kind.STORE) {
                storedAt.put(steps.get(at).cell(), at);
            }
        }
        for (int id = 0; id < graph.size(); id++) {
            if (graph.node(id) instanceof Node.Input input && lastRead[id] >= 0) {
                settle(id, input.cell());
            }
        }
        memory.writable().keySet().stream()
                .filter(cell -> !occupants.containsKey(cell))
                .forEach(this::vacate);
    }

    Map<DataType, Integer> scratch() {
        return scratch;
    }

    /** Returns the lines of the method that runs the steps from {@code start} up to {@code stop}. */
    List<Instruction> place(int start, int stop) {
        lines = new ArrayList<>();
        inVariables.clear();
        end = stop;
        for (now = start; now < end; now++) {
            Instruction step = steps.get(now);
            IntStream.of(step.reads(trees)).forEach(this::load);
            if (step.cell() != null) {
                claim(step.cell(), step.node());
            } else {
                inVariables.add(step.node());
                if (lastRead[step.node()] >= end) {
                    homeless.add(step.node());
                }
            }
            lines.add(step);
            // Spilling early keeps registers free. A value that is about to be stored needs no spill, since its own
            // cell will hold it.
            if (now + 1 == end || steps.get(now + 1).kind() != Instruction.Kind.STORE) {
                homeless.removeIf(value -> spill(value, vacancy(value)));
                if (memory.fewRegisters()) {
                    spillToScratch();
                }
            }
        }
        spillToScratch();
        return lines;
    }

    private void spillToScratch() {
        homeless.removeIf(value -> spill(value, scratchCell(graph.node(value).type())));
    }

    private void load(int value) {
        if (inVariables.add(value)) {
            Cell home = requireNonNull(homes.get(value));
            lines.add(new Instruction(Instruction.Kind.LOAD, value, home));
            if (lastRead[value] < end) {
                homes.remove(value);
                occupants.remove(home);
                if (home.isScratch()) {
                    freeScratch(graph.node(value).type()).push(home);
                } else {
                    vacate(home);
                }
            }
        }
    }

    /** Makes a cell ready for its result, and rescues the value that waits there. */
    private void claim(Cell cell, int result) {
        Integer occupant = occupants.get(cell);
        if (occupant != null) {
            load(occupant);
            if (homes.remove(occupant) != null) {
                homeless.add(occupant);
            }
            occupants.remove(cell);
        }
        DataType type = memory.writable().get(cell);
        if (type != null) {
            vacancies(type).remove(new Vacancy(now, cell));
            if (type == graph.node(result).type() && homeless.remove(result)) {
                settle(result, cell);
            }
        }
    }

    private void vacate(Cell cell) {
        DataType type = memory.writable().get(cell);
        int until = storedAt.getOrDefault(cell, NEVER);
        if (type != null && until >= now) {
            vacancies(type).add(new Vacancy(until, cell));
        }
    }

    /** Picks the cell that stays free just long enough, or else the one that stays free longest. */
    private @Nullable Cell vacancy(int value) {
        NavigableSet<Vacancy> free = vacancies(graph.node(value).type());
        Vacancy found = free.ceiling(new Vacancy(lastRead[value], new Cell(0, 0)));
        if (found == null && !free.isEmpty() && free.last().until() >= end) {
            found = free.last();
        }
        return found != null && free.remove(found) ? found.cell() : null;
    }

    private Cell scratchCell(DataType type) {
        return freeScratch(type).isEmpty()
                ? Cell.scratch(type, scratch.merge(type, 1, Integer::sum) - 1)
                : freeScratch(type).pop();
    }

    private boolean spill(int value, @Nullable Cell cell) {
        if (cell != null) {
            lines.add(new Instruction(Instruction.Kind.STORE, value, cell));
            settle(value, cell);
        }
        return cell != null;
    }

    private void settle(int value, Cell cell) {
        homes.put(value, cell);
        occupants.put(cell, value);
    }

    private NavigableSet<Vacancy> vacancies(DataType type) {
        return vacancies.computeIfAbsent(type, key -> new TreeSet<>(BY_TIME));
    }

    private Deque<Cell> freeScratch(DataType type) {
        return freeScratch.computeIfAbsent(type, key -> new ArrayDeque<>());
    }
}
