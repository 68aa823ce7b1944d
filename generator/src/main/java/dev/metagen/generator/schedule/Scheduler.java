package dev.metagen.generator.schedule;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Orders a graph, and cuts the order into methods. */
public final class Scheduler {
    /** A local variable takes two bytes to name, and four from slot 256 on. A double has two slots. */
    private static final int NARROW_VARIABLES = 112;

    private final Graph graph;
    private final Trees trees;
    private final Memory memory;
    private final List<Instruction> steps = new ArrayList<>();
    /** For each instruction, the depth of the boundary before it. */
    private final List<Integer> depths = new ArrayList<>();

    private final int[] lastRead;

    private Scheduler(Graph graph, Memory memory, BiFunction<Graph, Trees, List<Ordering.Group>> order) {
        this.graph = graph;
        this.memory = memory;
        trees = new Trees(graph, memory::isScalar);
        Map<Integer, List<Instruction>> stores = new HashMap<>();
        List<Instruction> closing = new ArrayList<>();
        for (Graph.Output output : graph.outputs()) {
            if (output.cell().equals(Cell.NOWHERE)) {
                continue;
            }
            boolean early = trees.isStatement(output.node()) && !memory.isScalar(output.cell());
            (early ? stores.computeIfAbsent(output.node(), key -> new ArrayList<>()) : closing)
                    .add(new Instruction(Instruction.Kind.STORE, output.node(), output.cell()));
        }
        for (Ordering.Group group : order.apply(graph, trees)) {
            int depth = group.depth();
            for (int statement : group.statements()) {
                add(new Instruction(Instruction.Kind.COMPUTE, statement, null), depth);
                depth = Integer.MAX_VALUE;
                stores.getOrDefault(statement, List.of()).forEach(store -> add(store, Integer.MAX_VALUE));
            }
        }
        // The returned value comes last.
        closing.sort(Comparator.comparing(store -> memory.isScalar(requireNonNull(store.cell()))));
        closing.forEach(store -> add(store, 0));
        lastRead = lastReads(steps, trees, graph.size());
    }

    /** @param asWritten whether to keep the order of the graph's nodes */
    public static Schedule schedule(Graph graph, Memory memory, boolean asWritten) {
        Scheduler scheduler =
                new Scheduler(graph, memory, asWritten ? Ordering::asWritten : Ordering::forFewLiveValues);
        if (memory.fewRegisters() && !asWritten) {
            // Halving suits butterflies. A loop of another kind often has the better order already.
            Scheduler written = new Scheduler(graph, memory, Hoisting::order);
            scheduler = written.moves() < scheduler.moves() ? written : scheduler;
        }
        return scheduler.schedule();
    }

    private Schedule schedule() {
        // Values that a result pushes out of their cells are not foreseen, so a first cut may prove too long.
        for (int budget = memory.budget().limit(); ; budget -= budget / 8) {
            Spilling spilling = new Spilling(graph, trees, memory, steps, lastRead);
            List<List<Instruction>> parts = new ArrayList<>();
            int start = 0;
            for (int end : ends(budget)) {
                parts.add(spilling.place(start, end));
                start = end;
            }
            if (parts.stream().allMatch(part -> fits(part, peakLive(part)))) {
                return new Schedule(
                        graph,
                        trees,
                        parts.stream()
                                .map(part -> new Schedule.Part(part, !fits(part, part.size())))
                                .toList(),
                        spilling.scratch(),
                        peakLive(steps));
            }
        }
    }

    private long moves() {
        return new RegisterPressure(steps, trees, lastRead)
                .moves(ends(memory.budget().limit()));
    }

    /** The end of each method. */
    private List<Integer> ends(int budget) {
        if (memory.fewRegisters()) {
            return new RegisterPressure(steps, trees, lastRead).ends((start, end) -> bytes(start, end) <= budget);
        }
        List<Integer> ends = new ArrayList<>(List.of(cut(0, budget)));
        while (ends.get(ends.size() - 1) < steps.size()) {
            ends.add(cut(ends.get(ends.size() - 1), budget));
        }
        return ends;
    }

    /**
     * The size of some instructions as one method, including its loads, and the stores of values that later methods
     * need.
     */
    private long bytes(int start, int end) {
        Set<Integer> constants = new HashSet<>();
        Set<Integer> known = new HashSet<>();
        long bytes = 0;
        for (Instruction step : steps.subList(start, end)) {
            long moves = IntStream.of(step.reads(trees)).filter(known::add).count()
                    + (step.kind() == Instruction.Kind.COMPUTE && known.add(step.node()) && lastRead[step.node()] >= end
                            ? 1
                            : 0);
            bytes += bytes(step, 2, constants) + moves * memory.budget().access(2);
        }
        return bytes;
    }

    private void add(Instruction step, int depth) {
        steps.add(step);
        depths.add(depth);
    }

    private static int[] lastReads(List<Instruction> steps, Trees trees, int nodes) {
        int[] lastRead = new int[nodes];
        Arrays.fill(lastRead, -1);
        for (int at = 0; at < steps.size(); at++) {
            for (int value : steps.get(at).reads(trees)) {
                lastRead[value] = at;
            }
        }
        return lastRead;
    }

    /** Returns the end of the method that begins at {@code start}: the shallowest boundary in its second half. */
    private int cut(int start, int budget) {
        int move = memory.budget().access(2);
        Set<Integer> constants = new HashSet<>();
        Set<Integer> loaded = new HashSet<>();
        Set<Integer> computed = new HashSet<>();
        long bytes = 0;
        int best = start + 1;
        int bestDepth = Integer.MAX_VALUE;
        for (int at = start; at < steps.size(); at++) {
            Instruction step = steps.get(at);
            bytes += bytes(step, 2, constants);
            for (int value : step.reads(trees)) {
                bytes += loaded.add(value) ? move : 0;
                if (lastRead[value] == at) {
                    computed.remove(value);
                }
            }
            if (step.kind() == Instruction.Kind.COMPUTE) {
                loaded.add(step.node());
                computed.add(step.node());
            }
            long withSpills = bytes + (long) move * computed.size();
            if (bytes > budget) {
                return best;
            }
            int depth = at + 1 == steps.size() ? 0 : depths.get(at + 1);
            if (depth <= bestDepth && withSpills <= budget) {
                best = at + 1;
                bestDepth = withSpills < budget / 2 ? Integer.MAX_VALUE - 1 : depth;
            }
        }
        return steps.size();
    }

    private boolean fits(List<Instruction> part, int variables) {
        int variableBytes = variables <= NARROW_VARIABLES ? 2 : 4;
        Set<Integer> constants = new HashSet<>();
        return part.stream()
                        .mapToLong(step -> bytes(step, variableBytes, constants))
                        .sum()
                <= memory.budget().limit();
    }

    private int bytes(Instruction step, int variableBytes, Set<Integer> constants) {
        return step.kind() == Instruction.Kind.COMPUTE
                ? memory.budget().statement(graph, trees, step.node(), variableBytes, constants)
                : memory.budget().access(trees.isInlined(step.node()) ? 3 : variableBytes);
    }

    private int peakLive(List<Instruction> lines) {
        Set<Integer> live = new HashSet<>();
        int peak = 0;
        Set<Integer> defined = new HashSet<>();
        Map<Integer, Integer> firstRead = new HashMap<>();
        for (int at = 0; at < lines.size(); at++) {
            for (int value : lines.get(at).reads(trees)) {
                if (!defined.contains(value)) {
                    firstRead.putIfAbsent(value, at);
                }
            }
            defined.add(lines.get(at).node());
        }
        for (int at = lines.size() - 1; at >= 0; at--) {
            Instruction step = lines.get(at);
            if (step.kind() != Instruction.Kind.STORE) {
                live.remove(step.node());
            }
            IntStream.of(step.reads(trees)).forEach(live::add);
            peak = Math.max(peak, live.size());
            // An input that no instruction loads is live from its first read on.
            for (int value : step.reads(trees)) {
                if (firstRead.getOrDefault(value, -1) == at) {
                    live.remove(value);
                }
            }
        }
        return peak;
    }
}
