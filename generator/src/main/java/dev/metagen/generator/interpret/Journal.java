package dev.metagen.generator.interpret;

import com.github.javaparser.ast.Node;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceMethod;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Watches a repeated call for state. If the call leaves all that it read from before as it found it, every later call
 * takes the same steps.
 */
final class Journal {
    /** @param value null if the place was written before it was read */
    private record FirstUse(
            Place place,
            String name,
            @Nullable Value value,
            @Nullable Node statement) {}

    private final Map<Object, FirstUse> uses = new LinkedHashMap<>();
    private final Set<SourceMethod> entered = new HashSet<>();
    private final Set<Object> read = new HashSet<>();
    private final Set<Object> written = new HashSet<>();
    private final Findings findings;
    private int epoch;
    private @Nullable Node statement;

    Journal(Findings findings) {
        this.findings = findings;
    }

    int epoch() {
        return epoch;
    }

    void start() {
        epoch++;
        entered.clear();
    }

    /** Whether something that was made in this epoch is left from an earlier call. */
    boolean isWatching(int born) {
        return born < epoch;
    }

    void moveTo(Node next) {
        statement = next;
    }

    void enter(SourceMethod method) {
        if (entered.add(method)) {
            use(method.owner());
        }
    }

    void use(SourceClass type) {
        findings.units().add(type.imports().unit());
    }

    boolean hasRun(SourceMethod method) {
        return entered.contains(method);
    }

    /** Whether the call has relied on what a field or an array held before it. */
    boolean wasRead(Object holder) {
        return read.contains(holder);
    }

    boolean wasWritten(Object holder) {
        return written.contains(holder);
    }

    /** @param holder a field, or an array of which the place is a cell */
    Place watch(Place place, Object holder, int cell, String name) {
        Object key = List.of(holder, cell);
        return new Place() {
            @Override
            public JavaType type() {
                return place.type();
            }

            @Override
            public Value get() {
                Value value = place.get();
                if (uses.putIfAbsent(key, new FirstUse(place, name, value, statement)) == null) {
                    if (value instanceof Value.Data) {
                        throw carried(name);
                    }
                    read.add(holder);
                }
                return value;
            }

            @Override
            public void set(Value value) {
                // A place that was read first must end as it began, so nothing is left in it.
                if (uses.putIfAbsent(key, new FirstUse(place, name, null, statement)) == null) {
                    written.add(holder);
                }
                place.set(value);
            }
        };
    }

    void finish() {
        for (FirstUse use : uses.values()) {
            if (use.value() != null && !use.value().equals(use.place().get())) {
                throw use.statement() == null
                        ? carried(use.name())
                        : carried(use.name()).at(use.statement());
            }
        }
    }

    private static Refusal carried(String name) {
        return Refusal.limit(
                name
                        + " carries state from one call to the next, and a kernel has none. Pass the state in an array parameter, or reset it at the start of the call.");
    }
}
