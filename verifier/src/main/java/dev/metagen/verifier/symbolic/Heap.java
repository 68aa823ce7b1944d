package dev.metagen.verifier.symbolic;

import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.original.Linker;
import dev.metagen.verifier.paths.Paths;
import dev.metagen.verifier.run.Fault;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/**
 * A symbolic copy of an original's objects and static fields. Each is copied when the run first needs it, and the real
 * ones never change.
 */
final class Heap {
    /** An object of one of the user's classes, or a box around data. */
    static final class Instance implements Values.Narrow {
        final Class<?> type;
        final @Nullable Object real;
        final Map<Field, Value> fields = new HashMap<>();

        @Nullable
        Value boxed;

        /** Set if this object represents one of two others, and has no fields of its own. */
        @Nullable
        Either either;

        /** The epoch of the paths in which the run made it. */
        int born = -1;

        Instance(Class<?> type, @Nullable Object real) {
            this.type = type;
            this.real = real;
        }

        static Instance either(Machine machine, Term flag, Instance yes, Instance no) {
            Instance instance = new Instance(yes.type, null);
            if (yes.boxed != null && no.boxed != null) {
                instance.boxed = machine.select(flag, yes.boxed, no.boxed);
            } else {
                instance.either = new Either(flag, yes, no);
            }
            return instance;
        }
    }

    record Either(Term flag, Instance yes, Instance no) {}

    record FieldSlot(Heap heap, Field field, @Nullable Value object) implements Paths.Slot {
        @Override
        public Value read() {
            return heap.get(field, object);
        }

        @Override
        public void write(Value value) {
            heap.set(field, object, value);
        }
    }

    /** A field whose value from an earlier call has been read. */
    private record Carried(Field field, @Nullable Value object, Value value) {}

    private final Linker linker;
    private final Set<Carried> carried = new LinkedHashSet<>();
    private final Map<Field, Value> statics = new HashMap<>();
    private final IdentityHashMap<Object, Value> copies = new IdentityHashMap<>();

    Heap(Linker linker) {
        this.linker = linker;
    }

    Value get(Field field, @Nullable Value object) {
        Value value = fields(object).get(field);
        if (value != null) {
            return value;
        }
        Object real = object instanceof Instance instance ? instance.real : null;
        if (object != null && real == null) {
            return Values.initial(field.getType());
        }
        try {
            field.trySetAccessible();
            Value earlier = copy(field.get(real), field.getType());
            carried.add(new Carried(field, object, earlier));
            set(field, object, earlier);
            return earlier;
        } catch (IllegalAccessException e) {
            throw new Fault("reads the closed field " + field.getName());
        }
    }

    void set(Field field, @Nullable Value object, Value value) {
        fields(object).put(field, value);
    }

    /** A field whose value the run has both depended on and changed. */
    Optional<String> state() {
        return carried.stream()
                .filter(use -> use.value() instanceof Term && !use.value().equals(get(use.field(), use.object())))
                .map(use -> use.field().getName())
                .findFirst();
    }

    /** @param declared tells a number from its box */
    Value copy(@Nullable Object real, Class<?> declared) {
        if (real == null || declared.isPrimitive()) {
            return real == null ? Values.NULL : Term.unboxed(real);
        }
        Class<?> type = real.getClass();
        if (type.isArray()) {
            return copies.computeIfAbsent(
                    real,
                    key -> new ConcreteArray(
                            type, Array.getLength(real), cell -> copy(Array.get(real, cell), type.componentType())));
        }
        return linker.isUsers(type)
                ? copies.computeIfAbsent(real, key -> new Instance(type, real))
                : new Values.Known(real);
    }

    static Class<?> classOf(Value value) {
        if (value instanceof Values.Known known && known.object() != null) {
            return known.object().getClass();
        }
        return value instanceof Instance instance
                ? instance.type
                : SymbolicArray.of(value).type();
    }

    private Map<Field, Value> fields(@Nullable Value object) {
        if (object instanceof Instance instance) {
            return instance.fields;
        }
        if (object != null) {
            throw new Fault("uses a field of an object that is null or unknown");
        }
        return statics;
    }
}
