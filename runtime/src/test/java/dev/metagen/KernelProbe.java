package dev.metagen;

import dev.metagen.kernels.PassKernels;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The {@link Probe} that calls every bundled vector kernel, whether or not a plan of this machine would. */
final class KernelProbe {
    /** C1 takes a method after 200, and the JVM looks at the count after each 128. */
    private static final int CALLS = 400;

    private KernelProbe() {}

    static void vectorKernels() throws Exception {
        for (String name : bundledClasses(".*Kernels\\$\\d+")) {
            Constructor<?> constructor = Class.forName(name).getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            if (constructor.newInstance() instanceof PassKernels<?> kernels && kernels.warmUpLength() > 0) {
                boolean hasInverse = Stream.of(kernels.getClass().getMethods())
                        .anyMatch(method -> method.getName().equals("inverse"));
                for (boolean inverse : hasInverse ? List.of(false, true) : List.of(false)) {
                    call(kernels, inverse);
                }
            }
        }
        // These are counted from the classes, since one call of a pass that has been cut goes through several methods.
        long methods = 0;
        for (String name : bundledClasses(".*Vector\\d+(Part\\w+)?")) {
            methods += Stream.of(Class.forName(name).getDeclaredMethods())
                    .filter(method -> method.getName().matches("forward|inverse"))
                    .count();
        }
        System.out.println("There are " + methods + " vector methods");
    }

    /** The first call is real, since C1 inlines only what has been loaded. */
    @SuppressWarnings("unchecked")
    private static <A> void call(PassKernels<A> kernels, boolean inverse) {
        int length = kernels.warmUpLength();
        try {
            kernels.warmUp(inverse, (A) new double[length], new int[length]);
        } catch (ClassCastException e) {
            kernels.warmUp(inverse, (A) new float[length], new int[length]);
        }
        for (int call = 0; call < CALLS; call++) {
            kernels.idle(inverse);
        }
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
