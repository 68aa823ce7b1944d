package dev.metagen.internal.engine;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The base of an engine that can state its workspace and its description when it is built. The kinds of engine are interfaces, and not
 * subclasses of this one, because the JVM would otherwise load every engine to verify a planner.
 */
public abstract class AbstractEngine<A> implements Engine<A> {
    private final int workspace;
    private final Object[] description;

    /** @param description pieces of text and inner engines, which {@link #toString} joins. So building a plan formats no inner engine */
    protected AbstractEngine(int workspace, Object... description) {
        this.workspace = workspace;
        this.description = description;
    }

    @Override
    public final int workspace() {
        return workspace;
    }

    @Override
    public String toString() {
        return Stream.of(description).map(Object::toString).collect(Collectors.joining());
    }
}
