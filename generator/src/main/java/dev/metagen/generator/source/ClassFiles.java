package dev.metagen.generator.source;

import static java.util.stream.Collectors.toSet;

import dev.metagen.spec.text.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The declarations of the classes in one jar or folder. */
public final class ClassFiles {
    private final Path location;
    private final Consumer<File> inputs;
    private @Nullable Set<String> entries;

    /** @param inputs is told of a jar that has a class, and of each file that is looked for in a folder */
    public ClassFiles(Path location, Consumer<File> inputs) {
        this.location = location;
        this.inputs = inputs;
    }

    /** Finds a class such as {@code com/acme/Filter$Stage}. */
    public @Nullable ClassNode find(String internalName) {
        try {
            byte[] bytes =
                    Files.isRegularFile(location) ? inJar(internalName + ".class") : inFolder(internalName + ".class");
            ClassNode node = bytes == null ? null : parse(bytes);
            // A file system may ignore case.
            return node != null && internalName.equals(node.name) ? node : null;
        } catch (ZipException e) {
            throw new InputException(location + " is neither a folder nor a jar. Correct the class path.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte @Nullable [] inFolder(String path) throws IOException {
        File file = new File(location.toFile(), path);
        inputs.accept(file);
        return file.isFile() ? Files.readAllBytes(file.toPath()) : null;
    }

    /** Most names are in none of a project's many jars, so each is listed once. */
    private byte @Nullable [] inJar(String path) throws IOException {
        if (entries != null && !entries.contains(path)) {
            return null;
        }
        try (ZipFile jar = new ZipFile(location.toFile())) {
            entries = entries != null
                    ? entries
                    : jar.stream().map(ZipEntry::getName).collect(toSet());
            if (!entries.contains(path)) {
                return null;
            }
            inputs.accept(location.toFile());
            return jar.getInputStream(jar.getEntry(path)).readAllBytes();
        }
    }

    /** A damaged class is left to the compiler, which objects only if the original needs it. */
    private static @Nullable ClassNode parse(byte[] bytes) {
        try {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, ClassReader.SKIP_CODE);
            return node;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return null;
        }
    }
}
