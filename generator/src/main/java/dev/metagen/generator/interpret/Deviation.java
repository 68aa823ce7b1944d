package dev.metagen.generator.interpret;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way in which a kernel could behave differently from its original. There is a kernel only if the user accepts each one.
 *
 * @param name how the freeze option accepts it, or empty for state, which cannot be accepted
 * @param path how the data option would turn its field into a parameter, or empty
 * @param effect what the kernel does, as a sentence without its full stop
 * @param cause why that matters, likewise
 * @param place the code that it concerns
 */
public record Deviation(
        String name,
        String path,
        String effect,
        String cause,
        @Nullable Node place,
        boolean accepted) {
    public boolean isState() {
        return name.isEmpty();
    }

    /** The message for a method whose only deviations are fields that carry state between calls. */
    public static String ofState(List<Deviation> state) {
        String paths = state.stream()
                .map(Deviation::path)
                .filter(path -> !path.isEmpty())
                .distinct()
                .collect(joining(","));
        return state.get(0).effect() + ", and a kernel has none. "
                + (paths.isEmpty()
                        ? "Pass the state in an array parameter"
                        : "Make it a parameter with --data " + paths)
                + ", or reset it at the start of the call.";
    }
}
