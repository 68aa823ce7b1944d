package dev.metagen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigestsTest {
    @Test
    void aPackageChangesOnlyWithTheNamesOfItsClasses(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("A.java"), "class A { int x = 1; }");
        String before = Digests.of(folder.resolve("."));
        Files.writeString(file, "class A { int x = 2; }");
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("B.java"), "class B {}");
        assertThat(Digests.of(folder.resolve("."))).isEqualTo(before);
        Files.writeString(file, "class A { int x = 2; } enum Math {}");
        assertThat(Digests.of(folder.resolve("."))).isNotEqualTo(before);
    }
}
