package dev.metagen.generator.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts integer code into methods by the registers that it needs. A processor has few for integers, and where a method keeps
 * many more values, C2 interleaves their work and moves them again and again. A cut costs each one store and one load.
 */
final class RegisterPressure {
    /** What x86-64 leaves for values, beside arrays and the JVM's own. */
    private static final int REGISTERS = 11;

    /** Keeping one value too many alive for this many instructions costs about one spill. */
    private static final int STEPS_PER_MOVE = 16;

    /** The cost of a call, in spills. It includes the range checks that the next method repeats. */
    private static final int CALL = 24;

    private static final int CANDIDATES = 48;

    private final List<Instruction> steps;
    private final int[][] reads;
    private final int[] lastRead;

    /** The last step of the stretch in hand that reads each value. */
    private final int[] lastUse;

    private final BitSet held = new BitSet();

    RegisterPressure(List<Instruction> steps, Trees trees, int[] lastRead) {
        this.steps = steps;
        this.reads = steps.stream().map(step -> step.reads(trees)).toArray(int[][]::new);
        this.lastRead = lastRead;
        this.lastUse = new int[lastRead.length];
    }

    /** Tells whether the steps from a start up to an end fit one method. */
    @FunctionalInterface
    interface Room {
        boolean fits(int start, int end);
    }

    /** The end of each method. */
    List<Integer> ends(Room room) {
        List<Integer> ends = new ArrayList<>();
        split(0, steps.size(), room, ends);
        return ends;
    }

    /** The loads, stores and other moves that methods with these ends are expected to make. */
    long moves(List<Integer> ends) {
        return IntStream.range(0, ends.size())
                .mapToLong(i -> moves(i == 0 ? 0 : ends.get(i - 1), ends.get(i)))
                .sum();
    }

    private void split(int start, int end, Room room, List<Integer> ends) {
        boolean fits = end - start < 2 || room.fits(start, end);
        // A forced cut should not leave a tiny method.
        int margin = Math.max(1, fits ? 0 : (end - start) / 4);
        int cut = end - start < 2 ? end : bestCut(start, end, start + margin, end - margin);
        if (cut == end || (fits && moves(start, cut) + moves(cut, end) >= moves(start, end))) {
            ends.add(end);
        } else {
            split(start, cut, room, ends);
            split(cut, end, room, ends);
        }
    }

    /** Tries evenly spread places, and then those around the best of them. */
    private int bestCut(int start, int end, int first, int last) {
        int spacing = 1 + (last - first) / CANDIDATES;
        int best = first;
        long least = Long.MAX_VALUE;
        for (int cut = first; cut <= last; cut += spacing) {
            long moves = moves(start, cut) + moves(cut, end);
            if (moves < least) {
                best = cut;
                least = moves;
            }
        }
        return spacing == 1
                ? best
                : bestCut(start, end, Math.max(first, best - spacing), Math.min(last, best + spacing));
    }

    private long moves(int start, int end) {
        for (int at = start; at < end; at++) {
            lastUse[steps.get(at).node()] = at;
            for (int value : reads[at]) {
                lastUse[value] = at;
            }
        }
        long accesses = 0;
        long excess = 0;
        int live = 0;
        for (int at = start; at < end; at++) {
            for (int value : reads[at]) {
                accesses += held.get(value) ? 0 : 1;
                live += held.get(value) ? 0 : 1;
                held.set(value);
            }
            for (int value : reads[at]) {
                if (lastUse[value] == at && held.get(value)) {
                    held.clear(value);
                    live--;
                }
            }
            int node = steps.get(at).node();
            if (steps.get(at).kind() == Instruction.Kind.COMPUTE) {
                accesses += lastRead[node] >= end ? 1 : 0;
                held.set(node, lastUse[node] > at);
                live += lastUse[node] > at ? 1 : 0;
            }
            excess += Math.max(0, live - REGISTERS);
        }
        return CALL + accesses + excess / STEPS_PER_MOVE;
    }
}
