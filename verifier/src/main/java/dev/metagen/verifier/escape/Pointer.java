package dev.metagen.verifier.escape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/** The objects that a variable, a field or an array's cells may refer to. The set only grows. */
final class Pointer {
    private final Queue<Runnable> worklist;
    private final Set<HeapObject> objects = new LinkedHashSet<>();
    private final List<Consumer<HeapObject>> rules = new ArrayList<>();
    private final Set<Pointer> successors = new HashSet<>();

    Pointer(Queue<Runnable> worklist) {
        this.worklist = worklist;
    }

    Set<HeapObject> objects() {
        return objects;
    }

    void add(HeapObject object) {
        if (objects.add(object)) {
            rules.forEach(rule -> worklist.add(() -> rule.accept(object)));
        }
    }

    /** Applies a rule to each object that is in the set, or ever joins it. */
    void forEach(Consumer<HeapObject> rule) {
        rules.add(rule);
        objects.forEach(object -> worklist.add(() -> rule.accept(object)));
    }

    void flowTo(Pointer other) {
        if (successors.add(other)) {
            forEach(other::add);
        }
    }
}
