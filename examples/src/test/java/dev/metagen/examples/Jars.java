package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.Fft;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Finds and packs the jars that a user would deploy. */
final class Jars {
    /** Both of the runtime's jars, as {@link #copyTo} names them, in the form of a class path. */
    static final String RUNTIME = "runtime.jar:kernels.jar";

    private Jars() {}

    /** Where a class of the tests' class path comes from. */
    static Path of(String type) throws ClassNotFoundException, URISyntaxException {
        return Path.of(Class.forName(type, false, Jars.class.getClassLoader())
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    /** Copies the runtime's jars to a folder, and packs the test clients into {@code app.jar}. */
    static void copyTo(Path folder) throws Exception {
        Files.copy(of(Fft.class.getName()), folder.resolve("runtime.jar"));
        Files.copy(of("dev.metagen.kernels.FftKernels"), folder.resolve("kernels.jar"));
        String[] arguments = {
            "cf",
            folder.resolve("app.jar").toString(),
            "-C",
            of(Jars.class.getName()).toString(),
            "dev/metagen/clients"
        };
        assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
