package dev.metagen.generator.job;

import dev.metagen.generator.emit.Kernel;
import dev.metagen.spec.transform.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A request whose options have been checked. */
public interface Job {
    List<Size> sizes();

    /** The classes of one size, not yet verified. */
    List<Kernel> kernels(Size size);

    /** About how much heap one size may take. */
    long bytes(Size size);

    /** The sizes in groups that share no state, and so may be made at the same time. */
    default List<List<Size>> independentSizes() {
        return sizes().stream().map(List::of).toList();
    }

    /** Whether the kernels are bundled with the runtime, where a kernel factory replaces the dispatcher. */
    default boolean isForRuntime() {
        return false;
    }

    /** A line for the end of the summary, or nothing. */
    default String advice() {
        return "";
    }

    /** The user's files and jars that have been read so far. */
    default Set<Path> inputs() {
        return Set.of();
    }
}
