package dev.metagen.verifier.escape;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The abstract objects among which one real object of the original must be. */
public final class Targets {
    private final AbstractHeap heap;
    private final Program program;
    private final Set<HeapObject> objects;
    private final Map<String, Uses> uses = new HashMap<>();

    /**
     * What is done with one field of these objects, or with their cells.
     *
     * @param writer describes other code that can change it, if there is any
     * @param reader the same for code that can read it
     * @param methodWrites whether the unrolled method has code that changes it
     */
    public record Uses(Optional<String> writer, Optional<String> reader, boolean methodWrites, Targets contents) {}

    Targets(AbstractHeap heap, Program program, Set<HeapObject> objects) {
        this.heap = heap;
        this.program = program;
        this.objects = objects;
    }

    /** @param field the binary name of the declaring class, a dot and the field's name */
    public Uses field(String field) {
        return uses.computeIfAbsent(EscapeAnalysis.key(field), this::find);
    }

    public Uses cells() {
        return uses.computeIfAbsent(HeapObject.CELLS, this::find);
    }

    /** The instances that enclose these, which are of an inner class. */
    public Targets outer() {
        return new Targets(
                heap,
                program,
                candidates()
                        .flatMap(object -> object.slots.entrySet().stream())
                        .filter(slot -> slot.getKey().contains(".this$"))
                        .flatMap(slot -> slot.getValue().contents.objects().stream())
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    private Stream<HeapObject> candidates() {
        return Stream.concat(
                objects.stream(), objects.contains(heap.unknown) ? heap.escaped.objects().stream() : Stream.empty());
    }

    private Uses find(String key) {
        boolean isArray = key.equals(HeapObject.CELLS);
        List<HeapObject.Slot> slots = candidates()
                .filter(object -> heap.has(object, key) && (isArray || program.hasField(key)))
                .map(object -> heap.slot(object, key))
                .toList();
        Optional<String> stranger = slots.isEmpty() || (isArray && objects.contains(heap.unknown))
                ? Optional.of("code that Metagen cannot follow")
                : Optional.empty();
        Set<HeapObject> contents = new LinkedHashSet<>();
        slots.forEach(slot -> contents.addAll(slot.contents.objects()));
        return new Uses(
                first(slots, slot -> slot.writers.get(Role.OTHER)).or(() -> stranger),
                first(slots, slot -> slot.readers.get(Role.OTHER)).or(() -> stranger),
                first(slots, slot -> slot.writers.get(Role.METHOD)).isPresent(),
                new Targets(heap, program, contents));
    }

    private static Optional<String> first(
            List<HeapObject.Slot> slots, Function<HeapObject.Slot, @Nullable String> user) {
        return slots.stream().map(user).filter(Objects::nonNull).findFirst();
    }
}
