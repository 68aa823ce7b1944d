package dev.metagen.generator;

import dev.metagen.generator.emit.Kernel;
import dev.metagen.verifier.spec.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A request whose options have been checked. */
interface Job {
    List<Size> sizes();

    /** The classes of one size, not yet verified. */
    List<Kernel> kernels(Size size);

    /** The user's files and jars that have been read so far. */
    default Set<Path> inputs() {
        return Set.of();
    }
}
