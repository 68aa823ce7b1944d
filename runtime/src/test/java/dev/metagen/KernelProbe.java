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
        int methods = 0;
        for (String name : boundKernels()) {
            Constructor<?> constructor = Class.forName(name).getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            if (constructor.newInstance() instanceof PassKernels<?> kernels && kernels.warmUpLength() > 0) {
                boolean hasInverse = Stream.of(kernels.getClass().getMethods())
                        .anyMatch(method -> method.getName().equals("inverse"));
                for (boolean inverse : hasInverse ? List.of(false, true) : List.of(false)) {
                    call(kernels, inverse);
                    methods++;
                }
            }
        }
        System.out.println("Called " + methods + " methods");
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

    private static List<String> boundKernels() throws Exception {
        Path bundled = Path.of(PassKernels.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (ModuleReader files =
                ModuleFinder.of(bundled).findAll().iterator().next().open()) {
            return files.list()
                    .filter(file -> file.matches(".*Kernels\\$\\d+\\.class"))
                    .map(file -> file.replace(".class", "").replace('/', '.'))
                    .sorted()
                    .toList();
        }
    }
}
