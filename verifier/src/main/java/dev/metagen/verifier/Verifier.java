package dev.metagen.verifier;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.header.DispatcherSpec;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.user.Original;
import dev.metagen.spec.user.SearchPath;
import dev.metagen.verifier.check.BytecodeCheck;
import dev.metagen.verifier.check.DispatcherCheck;
import dev.metagen.verifier.check.FactoryCheck;
import dev.metagen.verifier.check.KernelCheck;
import dev.metagen.verifier.check.LoopCheck;
import dev.metagen.verifier.check.PassCheck;
import dev.metagen.verifier.check.UserCheck;
import dev.metagen.verifier.original.CompiledOriginal;
import dev.metagen.verifier.proof.Loans;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.run.Tally;
import dev.metagen.verifier.run.TwoSources;
import dev.metagen.verifier.run.VerificationFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Verifies generated files. The first fault ends the run with a {@link VerificationFailure}. Threads may share it, except
 * for users' kernels.
 */
public final class Verifier {
    /** The heap that the compiler and the proofs take for each character of a file. */
    private static final long BYTES_PER_CHARACTER = 100;

    /** What the signals and the definition take, which matters in the loop form. */
    public static final long BYTES_PER_POINT = 400;

    private static final int PASSES_IN_BATCH = 12;

    private final Consumer<String> progress;
    private final SearchPath searchPath;

    /** One compilation serves all sizes of a user's method that use the same files. */
    private final Map<List<Object>, CompiledOriginal> originals = new HashMap<>();

    private final Set<String> outdated = new TreeSet<>();

    /** A user's kernel that was tried before it was chosen need not be verified again. */
    private Map<SourceFile, List<Measurement>> lastPassed = Map.of();

    /** @param searchPath where to look for users' originals, after the paths in the headers */
    public Verifier(Consumer<String> progress, SearchPath searchPath) {
        this.progress = Workers.inOrder(progress);
        this.searchPath = searchPath;
    }

    /** Verifies kernels, and the dispatchers that lie beside them. */
    public List<Measurement> folder(List<SourceFile> files) {
        List<SourceFile> kernels =
                files.stream().filter(file -> !file.header().isDispatcher()).toList();
        Map<Boolean, List<SourceFile>> byUnrolled = kernels.stream()
                .collect(Collectors.partitioningBy(file -> file.header().spec() instanceof UserSpec));
        List<Measurement> measurements = kernels(requireNonNull(byUnrolled.get(false)));
        try {
            measurements.addAll(kernels(requireNonNull(byUnrolled.get(true))));
        } catch (VerificationFailure failure) {
            throw new VerificationFailure(failure.getMessage() + " Unroll it again.");
        }
        for (SourceFile file : files) {
            if (file.header().isDispatcher()) {
                dispatcher(
                        file,
                        kernels.stream()
                                .filter(kernel -> kernel.root().equals(file.root()))
                                .map(SourceFile::header)
                                .filter(kernel ->
                                        kernel.family().equals(file.header().family())
                                                && !kernel.spec().key().isEmpty())
                                .toList());
            }
        }
        return measurements;
    }

    /** Returns a measurement for each routine of each file, in order, except that vector classes may come last. */
    public List<Measurement> kernels(List<SourceFile> files) {
        List<List<SourceFile>> here = new ArrayList<>();
        List<SourceFile> elsewhere = new ArrayList<>();
        for (SourceFile file : files) {
            if (file.header().spec().vector() && !VectorJvm.isThisOne()) {
                elsewhere.add(file);
            } else if (!here.isEmpty() && mayJoin(here.get(here.size() - 1), file)) {
                here.get(here.size() - 1).add(file);
            } else {
                here.add(new ArrayList<>(List.of(file)));
            }
        }
        List<Measurement> measurements = new ArrayList<>();
        Workers.run(here.stream().map(this::task).toList()).forEach(measurements::addAll);
        if (!elsewhere.isEmpty()) {
            progress.accept("Verifying the vector classes");
            measurements.addAll(VectorJvm.verify(elsewhere, searchPath));
        }
        return measurements;
    }

    /** The kernels that have passed, although the source of their original has changed since they were made. */
    public Set<String> outdated() {
        return outdated;
    }

    public static void dispatcher(SourceFile file, List<Header> members) {
        if (file.header().spec() instanceof DispatcherSpec spec && spec.isFactory()) {
            FactoryCheck.run(file.header(), file.text(), members);
        } else {
            DispatcherCheck.run(file.header(), file.text(), members);
        }
    }

    /** Passes are short, so starting the compiler for each would take as long as compiling it. */
    private static boolean mayJoin(List<SourceFile> batch, SourceFile file) {
        return batch.size() < PASSES_IN_BATCH
                && file.header().spec() instanceof PassSpec
                && batch.stream()
                        .allMatch(other -> other.header().spec() instanceof PassSpec
                                && !other.header()
                                        .className()
                                        .equals(file.header().className()));
    }

    /** Users' kernels share their originals, and so run alone. */
    private Workers.Task<List<Measurement>> task(List<SourceFile> batch) {
        boolean users = batch.get(0).header().spec() instanceof UserSpec;
        long bytes = batch.stream()
                .mapToLong(file -> BYTES_PER_CHARACTER * file.text().length()
                        + BYTES_PER_POINT * file.header().spec().size().points())
                .sum();
        return new Workers.Task<>(users ? Workers.Task.WHOLE_HEAP : Workers.Task.LEAST_BYTES + bytes, () -> {
            batch.forEach(file -> progress.accept("Verifying " + file.header().simpleName()));
            return users ? usersKernel(batch.get(0)) : compileAndCheck(batch);
        });
    }

    private List<Measurement> usersKernel(SourceFile file) {
        List<Measurement> passed = lastPassed.get(file);
        passed = passed != null ? passed : compileAndCheck(List.of(file));
        lastPassed = Map.of(file, passed);
        return passed;
    }

    private List<Measurement> compileAndCheck(List<SourceFile> batch) {
        Map<String, String> sources = new HashMap<>();
        for (SourceFile file : batch) {
            Header header = file.header();
            sources.put(header.className(), file.text());
            if (header.spec() instanceof PassSpec spec
                    && spec.vector()
                    && spec.pass().bundle().twoSources()) {
                sources.put(header.packageName() + "." + Bundle.TWO_SOURCES, TwoSources.standIn(header.packageName()));
            }
        }
        Classes classes = batch.stream().anyMatch(file -> file.header().spec().vector())
                ? MemoryCompiler.compile(sources, "--add-modules", MemoryCompiler.VECTOR_MODULE)
                : MemoryCompiler.compile(sources);
        return batch.stream().flatMap(file -> kernel(classes, file).stream()).toList();
    }

    private List<Measurement> kernel(Classes classes, SourceFile file) {
        Header header = file.header();
        Bytecode code = new Bytecode(classes.bytecode(header.className()));
        BytecodeCheck.shape(header, code);
        Fault.blaming(header.className(), () -> {
            Loans.require(classes, header, code);
            return code;
        });
        List<Measurement> measurements = new ArrayList<>();
        for (Routine routine : header.costs().keySet()) {
            Entry simplest = header.spec().entries(routine).get(0);
            Tally executed = header.spec() instanceof KernelSpec kernel && kernel.form() == Form.LOOPS
                    ? new LoopCheck(classes, code, kernel).run(routine)
                    : null;
            double error = run(classes, code, file, routine);
            if (executed == null) {
                BytecodeCheck.count(header, routine, code);
            } else {
                BytecodeCheck.count(header, routine, simplest, executed.scalar());
            }
            Tally tally = executed == null ? code.tally(simplest) : executed;
            measurements.add(new Measurement(
                    header.className(),
                    routine,
                    header.spec().size().points(),
                    header.spec().vector() ? tally.vector() : tally.scalar(),
                    error,
                    tally));
        }
        return measurements;
    }

    /** Each check reads the code before it runs it, since a damaged loop might never end. */
    private double run(Classes classes, Bytecode code, SourceFile file, Routine routine) {
        Header header = file.header();
        if (header.spec() instanceof PassSpec pass) {
            return new PassCheck(classes, code, pass, routine).run();
        }
        if (header.spec() instanceof KernelSpec kernel) {
            return KernelCheck.run(classes, code, kernel, routine);
        }
        UserSpec spec = (UserSpec) header.spec();
        UserCheck check = new UserCheck(classes, code, spec, routine);
        CompiledOriginal original = compiled(spec.original(), spec.entry(), file.root());
        boolean changed = original.differsFrom(spec.original());
        if (changed) {
            outdated.add(header.simpleName());
        }
        try {
            return check.run(original);
        } catch (VerificationFailure failure) {
            throw changed
                    ? new VerificationFailure(
                            failure.getMessage() + " The original's source has changed since the kernel was made.")
                    : failure;
        }
    }

    /** @param root the folder from which the original's paths start */
    public CompiledOriginal compiled(Original original, Entry entry, Path root) {
        return originals.computeIfAbsent(List.of(original.withoutDigest(), entry.toString(), root), key -> {
            try {
                return new CompiledOriginal(original, entry, root, searchPath);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
