package dev.metagen.generator.timing;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.header.Spec;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.user.FieldAdapter;
import dev.metagen.spec.user.Frozen;
import dev.metagen.spec.user.SearchPath;
import dev.metagen.verifier.SourceFile;
import dev.metagen.verifier.original.CompiledOriginal;
import dev.metagen.verifier.original.Driver;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.run.SecondJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Times verified kernels on this machine, once they are compiled, in a JVM with the default flags. */
public final class Stopwatch {
    private static final int MIN_LAPS = 25;

    /** Noise from other work lasts for seconds, so the methods are timed in turns for at least this long. */
    private static final long MIN_NANOS = 3_000_000_000L;

    /** One routine of one class. */
    public record Key(Header header, Routine routine) {}

    /**
     * Nanoseconds for one signal.
     *
     * @param original null except for a user's loop
     */
    public record Times(double kernel, @Nullable Double original) {}

    private Stopwatch() {}

    /** @param path where to look for users' originals */
    public static Map<Key, Times> time(List<SourceFile> files, SearchPath path) throws IOException {
        List<TimedMethod> methods = new ArrayList<>();
        Map<Key, Integer> places = new HashMap<>();
        for (SourceFile file : files) {
            Header header = file.header();
            Spec spec = header.spec();
            Map<String, byte[]> classes = MemoryCompiler.attempt(
                            Map.of(header.path(), file.text()),
                            SearchPath.NONE,
                            "--add-modules",
                            modules(List.of(file)))
                    .classes();
            for (Routine routine : header.costs().keySet()) {
                Entry entry = spec.entries(routine).get(0);
                places.put(new Key(header, routine), methods.size());
                methods.add(new TimedMethod(
                        classes,
                        List.of(),
                        header.className(),
                        Bytecode.key(entry),
                        0,
                        FieldAdapter.NONE,
                        Frozen.NONE,
                        TimedMethod.arguments(spec, entry),
                        TimedMethod.signals(spec)));
                if (spec instanceof UserSpec user) {
                    methods.add(original(user, file.root(), path));
                }
            }
        }
        double[] nanos = (double[]) SecondJvm.run(
                // With -Xbatch, a call waits for the compiler. So after enough calls, the method is certain to be
                // compiled.
                List.of("-Xbatch", "--add-modules=" + modules(files)),
                new Race(methods),
                "The JVM that times the kernels failed. Leave out the option time.");
        Map<Key, Times> times = new HashMap<>();
        places.forEach((key, place) -> times.put(
                key, new Times(nanos[place], key.header.spec() instanceof UserSpec ? nanos[place + 1] : null)));
        return times;
    }

    private record Race(List<TimedMethod> methods) implements SecondJvm.Task {
        @Override
        public double[] run(SecondJvm.FirstJvm first) {
            return race(methods);
        }
    }

    private static double[] race(List<TimedMethod> methods) {
        List<MethodTimer> runners = new ArrayList<>();
        try {
            for (TimedMethod timed : methods) {
                runners.add(new MethodTimer(timed));
                runners.get(runners.size() - 1).warmUp();
            }
            long start = System.nanoTime();
            for (int lap = 0; lap < MIN_LAPS || System.nanoTime() - start < MIN_NANOS; lap++) {
                for (MethodTimer runner : runners) {
                    runner.lap();
                }
            }
        } catch (Throwable e) {
            throw new InputException(
                    "A method threw " + e + " when it was timed on random data. Leave out the option time.");
        }
        return runners.stream().mapToDouble(MethodTimer::nanos).toArray();
    }

    private static TimedMethod original(UserSpec spec, Path root, SearchPath path) throws IOException {
        CompiledOriginal compiled = new CompiledOriginal(spec.original(), spec.entry(), root, path);
        return new TimedMethod(
                compiled.bytecode(),
                SecondJvm.names(compiled.classPath()),
                spec.original().owner(),
                (spec.original().adapter().isEmpty() ? Driver.CALL : Driver.RUN) + "(",
                spec.size().points(),
                spec.original().adapter(),
                spec.original().frozen(),
                TimedMethod.arguments(spec.asScalar(), spec.entry()),
                1);
    }

    private static String modules(List<SourceFile> files) {
        return files.stream().anyMatch(file -> file.header().spec().vector())
                ? MemoryCompiler.VECTOR_MODULE
                : "java.base";
    }
}
