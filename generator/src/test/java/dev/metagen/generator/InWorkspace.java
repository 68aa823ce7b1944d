package dev.metagen.generator;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh workspace. */
abstract class InWorkspace {
    Workspace work;

    @BeforeEach
    void open(@TempDir Path folder) {
        work = new Workspace(folder);
    }
}
