package dev.metagen.verifier.escape;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Stands for all objects that one instruction makes in one context. */
final class HeapObject {
    /** The name of the one slot that stands for all cells of an array. */
    static final String CELLS = "[]";

    /** The internal name of its class. That of an array starts with a bracket. */
    final String type;

    /** By {@link #CELLS}, or by the internal name of the declaring class, a dot and the name of the field. */
    final Map<String, Slot> slots = new HashMap<>();

    /** A field, or an array's cells. */
    static final class Slot {
        final Pointer contents;

        /** For each role that reads or writes the slot, the first code that was seen to. */
        final Map<Role, String> readers = new EnumMap<>(Role.class);

        final Map<Role, String> writers = new EnumMap<>(Role.class);

        Slot(Pointer contents) {
            this.contents = contents;
        }
    }

    HeapObject(String type) {
        this.type = type;
    }

    boolean isArray() {
        return type.startsWith("[");
    }
}
