package dev.metagen.generator.interpret;

import com.github.javaparser.ast.Node;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.SourceMethod;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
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
    private final Set<Node> entered = Collections.newSetFromMap(new IdentityHashMap<>());
    private int epoch;
    private @Nullable Node statement;

    int epoch() {
        return epoch;
    }

    void start() {
        epoch++;
    }

    /** Whether something that was made in this epoch is left from an earlier call. */
    boolean isWatching(int born) {
        return born < epoch;
    }

    void moveTo(Node next) {
        statement = next;
    }

    void enter(SourceMethod method) {
        entered.add(method.declaration());
    }

    boolean hasRun(Node method) {
        return entered.contains(method);
    }

    /** @param key equal for all accesses of one place */
    Place watch(Place place, Object key, String name) {
        return new Place() {
            @Override
            public JavaType type() {
                return place.type();
            }

            @Override
            public Value get() {
                Value value = place.get();
                if (uses.putIfAbsent(key, new FirstUse(place, name, value, statement)) == null
                        && value instanceof Value.Data) {
                    throw carried(name);
                }
                return value;
            }

            @Override
            public void set(Value value) {
                uses.putIfAbsent(key, new FirstUse(place, name, null, statement));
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
