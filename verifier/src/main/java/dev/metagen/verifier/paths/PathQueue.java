package dev.metagen.verifier.paths;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;

/**
 * The order in which the paths through a method run: the path that is furthest behind goes first. A path that jumps
 * back waits at the end of its loop, so that all paths of one iteration merge before the next begins.
 */
public final class PathQueue {
    private final InsnList code;
    private @Nullable NavigableMap<Integer, Integer> loopEnds;

    public PathQueue(InsnList code) {
        this.code = code;
    }

    public static long of(int instruction) {
        return (long) instruction << Integer.SIZE;
    }

    /** Of two loops that end together, the inner one comes first. */
    public long ofNextIteration(int head) {
        loopEnds = loopEnds != null ? loopEnds : findLoopEnds();
        return of(loopEnds.getOrDefault(head, head)) + Integer.MAX_VALUE - head;
    }

    private NavigableMap<Integer, Integer> findLoopEnds() {
        NavigableMap<Integer, Integer> ends = new TreeMap<>();
        for (int at = 0; at < code.size(); at++) {
            if (code.get(at) instanceof JumpInsnNode jump && code.indexOf(jump.label) < at) {
                ends.put(code.indexOf(jump.label), at);
            }
        }
        // The exit of an inner loop may jump straight to the head of the outer one.
        for (Map.Entry<Integer, Integer> loop : ends.descendingMap().entrySet()) {
            loop.setValue(Collections.max(
                    ends.subMap(loop.getKey(), true, loop.getValue(), true).values()));
        }
        return ends;
    }
}
