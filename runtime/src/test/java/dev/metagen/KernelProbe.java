package dev.metagen;

import dev.metagen.internal.jvm.Backend;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.Awaited;
import dev.metagen.kernels.PassKernels;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@link Probe}s that call every bundled vector kernel, whether or not a plan of this machine would. */
final class KernelProbe {
    /** C1 takes a method after 200, and the JVM looks at the count after each 128. */
    private static final int CALLS = 400;

    private static final int TOGETHER = 4;

    /** The kernels of one pass at one size, for one type. */
    private record Bound<A>(
            String name, CellType<A> type, int bits, PassKernels<A> kernels, List<Boolean> directions) {}

    private KernelProbe() {}

    static void vectorKernels() throws Exception {
        bundled().forEach(KernelProbe::call);
        // These are counted from the classes, since one call of a pass that has been cut goes through several methods.
        long methods = 0;
        for (String name : bundledClasses(".*Vector\\d+(Part\\w+)?")) {
            methods += !isForThisJdk(name)
                    ? 0
                    : Stream.of(Class.forName(name).getDeclaredMethods())
                            .filter(method -> method.getName().matches("forward|inverse"))
                            .count();
        }
        System.out.println("There are " + methods + " vector methods");
    }

    /** Warms up all kernels that a plan may use on this processor and JDK, as the runtime would, and requires that none stays boxed. */
    static void compiledKernels() throws Exception {
        List<Bound<?>> usable = bundled().stream()
                .filter(bound -> bound.bits <= Backend.current().bits()
                        && Simd.of(bound.type).cells(bound.bits) > 0)
                .toList();
        // A few at a time keep the compiler's queue full while the next ones run.
        for (int first = 0; first < usable.size(); first += TOGETHER) {
            List<Bound<?>> some = usable.subList(first, Math.min(usable.size(), first + TOGETHER));
            List<Awaited> warmUps = some.stream().map(KernelProbe::awaited).toList();
            while (!warmUps.stream().allMatch(Awaited::haveEnded)) {
                warmUps.forEach(Awaited::runOnce);
            }
            for (int i = 0; i < some.size(); i++) {
                Probe.require(warmUps.get(i).areCompiled(), some.get(i).name + " stays boxed");
            }
        }
        System.out.println("None of " + usable.size() + " kernels stays boxed");
    }

    private static <A> Awaited awaited(Bound<A> bound) {
        return new Awaited(bound.type, bound.kernels, bound.directions);
    }

    /** The first call is real, since C1 inlines only what has been loaded. */
    private static <A> void call(Bound<A> bound) {
        int length = bound.kernels.warmUpLength();
        for (boolean inverse : bound.directions) {
            bound.kernels.warmUp(inverse, bound.type.create(length), new int[length]);
            for (int call = 0; call < CALLS; call++) {
                bound.kernels.idle(inverse);
            }
        }
    }

    /** A class of a factory has the kernels of one size. Its constant pool names them, and its even variants are the vector ones. */
    private static List<Bound<?>> bundled() throws Exception {
        List<Bound<?>> all = new ArrayList<>();
        for (String className : bundledClasses(".*Kernels\\$V\\d+")) {
            Class<?> shared = Class.forName(className);
            Matcher kernel;
            try (InputStream code = shared.getResourceAsStream("/" + className.replace('.', '/') + ".class")) {
                kernel = Pattern.compile("kernels/(\\w+Vector(\\d+)(Part\\d+x\\d+)?)")
                        .matcher(new String(code.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
            Probe.require(kernel.find(), className + " names no vector kernel");
            Constructor<?> constructor = shared.getDeclaredConstructor(int.class);
            constructor.setAccessible(true);
            List<Method> methods = List.of(
                    Class.forName("dev.metagen.kernels." + kernel.group(1)).getDeclaredMethods());
            int variant = 0;
            for (CellType<?> type :
                    isForThisJdk(kernel.group(1)) ? List.of(CellType.DOUBLE, CellType.FLOAT) : List.<CellType<?>>of()) {
                List<Boolean> directions = methods.stream()
                        .filter(method -> method.getParameterTypes()[0] == type.arrayClass())
                        .map(method -> method.getName().equals("inverse"))
                        .toList();
                if (!directions.isEmpty()) {
                    all.add(bound(
                            kernel.group(1),
                            type,
                            Integer.parseInt(kernel.group(2)),
                            constructor.newInstance(variant),
                            directions));
                    variant += 2;
                }
            }
        }
        return all;
    }

    @SuppressWarnings("unchecked")
    private static <A> Bound<A> bound(
            String name, CellType<A> type, int bits, Object kernels, List<Boolean> directions) {
        return new Bound<>(
                name + " for " + type.arrayClass().getSimpleName(), type, bits, (PassKernels<A>) kernels, directions);
    }

    private static boolean isForThisJdk(String name) {
        return Backend.permutesTwoSources(512) || !name.contains("TwoSource");
    }

    private static List<String> bundledClasses(String pattern) throws Exception {
        Path bundled = Path.of(PassKernels.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (ModuleReader files =
                ModuleFinder.of(bundled).findAll().iterator().next().open()) {
            return files.list()
                    .filter(file -> file.matches(pattern + "\\.class"))
                    .map(file -> file.replace(".class", "").replace('/', '.'))
                    .sorted()
                    .toList();
        }
    }
}
