package dev.metagen.verifier.escape;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The objects of the analysis, and the rules for reading them, writing them and handing them to unknown code. */
final class AbstractHeap {
    private static final String ANY_CODE = "any class that can see it";

    /** Stands for every object that unknown code may hold, which includes all that have escaped. */
    final HeapObject unknown = new HeapObject("java/lang/Object");

    /** Holds the static fields. */
    final HeapObject statics = new HeapObject("java/lang/Object");

    private final Queue<Runnable> worklist = new ArrayDeque<>();
    private final Program program;

    /** The escaped objects, apart from arrays. */
    final Pointer escaped = pointer();

    /** Whatever flows here escapes. */
    final Pointer outside = pointer();

    /** Points to {@link #unknown} alone. */
    final Pointer anything = pointer(unknown);

    AbstractHeap(Program program) {
        this.program = program;
        outside.forEach(this::escape);
    }

    Pointer pointer(HeapObject... objects) {
        Pointer pointer = new Pointer(worklist);
        Stream.of(objects).forEach(pointer::add);
        return pointer;
    }

    void later(Runnable work) {
        worklist.add(work);
    }

    void solve() {
        while (!worklist.isEmpty()) {
            worklist.remove().run();
        }
    }

    void load(Pointer from, String key, Pointer result, Role role, String code) {
        access(from, key, () -> result.add(unknown), slot -> {
            slot.readers.putIfAbsent(role, code);
            slot.contents.flowTo(result);
        });
    }

    /** A load that gets what the same method has just stored, and so nothing that another has left. */
    void reload(Pointer from, String key, Pointer result) {
        access(from, key, () -> result.add(unknown), slot -> slot.contents.flowTo(result));
    }

    void store(Pointer into, String key, Pointer value, Role role, String code) {
        access(into, key, () -> value.flowTo(outside), slot -> {
            slot.writers.putIfAbsent(role, code);
            value.flowTo(slot.contents);
        });
    }

    private void access(Pointer base, String key, Runnable ifUnknown, Consumer<HeapObject.Slot> rule) {
        Consumer<HeapObject> ifItHasTheSlot = object -> {
            if (has(object, key)) {
                rule.accept(slot(object, key));
            }
        };
        base.forEach(object -> {
            if (object.equals(unknown)) {
                ifUnknown.run();
                escaped.forEach(ifItHasTheSlot);
            } else {
                ifItHasTheSlot.accept(object);
            }
        });
    }

    boolean has(HeapObject object, String key) {
        return key.equals(HeapObject.CELLS)
                ? object.isArray()
                : object.equals(statics) || program.instanceFields(object.type).containsKey(key);
    }

    HeapObject.Slot slot(HeapObject object, String key) {
        HeapObject.Slot slot = object.slots.get(key);
        if (slot == null) {
            HeapObject.Slot made = new HeapObject.Slot(pointer());
            object.slots.put(key, made);
            if (!object.isArray()) {
                Program.Field field = program.field(key);
                program.hiddenUser(field).ifPresent(user -> open(made, user, field.isFinal()));
                if (object.equals(statics) && program.isOpenStatic(field)) {
                    open(made, ANY_CODE, field.isFinal());
                }
            }
            return made;
        }
        return slot;
    }

    private void escape(HeapObject object) {
        if (object.equals(unknown)) {
            return;
        }

        if (object.isArray()) {
            open(slot(object, HeapObject.CELLS), "any code that shares the array", false);
            return;
        }
        program.instanceFields(object.type).forEach((key, field) -> {
            if (field.isAccessible()) {
                open(slot(object, key), ANY_CODE, field.isFinal());
            }
        });
        escaped.add(object);
    }

    private void open(HeapObject.Slot slot, String user, boolean isFinal) {
        slot.readers.putIfAbsent(Role.OTHER, user);
        slot.contents.flowTo(outside);
        if (!isFinal) {
            slot.writers.putIfAbsent(Role.OTHER, user);
            slot.contents.add(unknown);
        }
    }
}
