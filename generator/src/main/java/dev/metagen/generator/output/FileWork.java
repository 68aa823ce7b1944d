package dev.metagen.generator.output;

import java.io.IOException;

/** Work that may touch files. */
@FunctionalInterface
public interface FileWork<T> {
    T run() throws IOException;
}
