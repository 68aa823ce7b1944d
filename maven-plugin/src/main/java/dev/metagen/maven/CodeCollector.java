package dev.metagen.maven;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metagen.maven.Dependencies.Part;
import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Gathers the {@link Code} that the compiler will see. */
final class CodeCollector {
    private final Function<Part, CompilerSettings> compilers;
    private final File output;
    private final List<File> roots = new ArrayList<>();
    private final Map<File, String> encodings = new LinkedHashMap<>();
    private final Map<String, File> classPath = new LinkedHashMap<>();

    /** @param output what is about to be written, and so is no input */
    CodeCollector(Function<Part, CompilerSettings> compilers, File output) {
        this.compilers = compilers;
        this.output = output;
    }

    Code collect(Part own, List<Dependencies.Entry> dependencies) {
        // This is for loops outside the compiler's source roots. UTF-8 is not passed on, so that files in windows-1252
        // are still detected.
        compilers
                .apply(own)
                .statedEncoding()
                .filter(charset -> !charset.equals(UTF_8))
                .ifPresent(charset -> encodings.put(own.module().getBasedir(), charset.name()));
        addSources(own);
        if (own.scope() == Scope.TEST) {
            addModule(own.module().getArtifactId(), new Part(own.module(), Scope.MAIN));
        }
        for (Dependencies.Entry entry : dependencies) {
            if (entry.file() != null) {
                classPath.put(entry.name(), entry.file());
                Optional.ofNullable(entry.part()).ifPresent(this::addEncodings);
            } else if (entry.part() != null) {
                addModule(entry.name(), entry.part());
            }
        }
        return new Code(roots, encodings, classPath);
    }

    /** Once it is compiled, it may have classes that were not written in Java. */
    private void addModule(String name, Part part) {
        addSources(part);
        classPath.put(name, part.scope().classes(part.module()));
    }

    private void addSources(Part part) {
        roots.addAll(roots(part));
        addEncodings(part);
    }

    private void addEncodings(Part part) {
        Charset charset = compilers.apply(part).encoding();
        // ASCII is the default where no locale is set, and says nothing of the files.
        if (!charset.equals(US_ASCII)) {
            roots(part).forEach(root -> encodings.put(root, charset.name()));
        }
    }

    /** The compiler adds an empty root, which would make one phase redo the kernels of another. */
    private List<File> roots(Part part) {
        return part.scope().roots(part.module()).stream()
                .filter(root ->
                        !root.equals(output) && Objects.requireNonNullElse(root.list(), new String[0]).length > 0)
                .toList();
    }
}
