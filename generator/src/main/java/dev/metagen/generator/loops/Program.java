package dev.metagen.generator.loops;

import dev.metagen.spec.header.Routine;
import java.util.List;

/**
 * One routine of the loop form.
 *
 * @param scratch the cells that it needs in the array {@link #SCRATCH}
 */
public record Program(Routine routine, List<Statement> body, List<Table> tables, int scratch, String javadoc) {
    public static final String SCRATCH = "scratch";
}
