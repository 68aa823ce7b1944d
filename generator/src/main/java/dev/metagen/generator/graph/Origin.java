package dev.metagen.generator.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a loop's run a node came from. Origins chain backwards in time, so the comments passed on the way survive
 * even when their own nodes are folded away.
 */
public final class Origin {
    private final String location;
    private final String variables;
    private final List<String> comments;
    private final @Nullable Origin previous;
    private final int time;

    public Origin(String location, String variables, List<String> comments, @Nullable Origin previous) {
        this.location = location;
        this.variables = variables;
        this.comments = List.copyOf(comments);
        this.previous = previous;
        this.time = previous == null ? 0 : previous.time + 1;
    }

    /** The file and line. */
    public String location() {
        return location;
    }

    /** The loop variables and their values. */
    public String variables() {
        return variables;
    }

    /** The source comments passed since the previous origin. */
    public List<String> comments() {
        return comments;
    }

    public @Nullable Origin previous() {
        return previous;
    }

    public int time() {
        return time;
    }
}
