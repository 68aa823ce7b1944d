package dev.metagen.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An installed JDK, with its version, such as 25. */
record Jdk(Path java, int feature) {
    private static final int OLDEST = 17;
    private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d{1,4})");

    /** Empty if the compiler does not lie in a JDK that states its version. */
    static Optional<Jdk> of(Path javac) {
        try {
            Path real = javac.toRealPath();
            Matcher version = VERSION.matcher(
                    Files.readString(real.resolveSibling("../release").normalize(), ISO_8859_1));
            return version.find()
                    ? Optional.of(new Jdk(real.resolveSibling("java"), Integer.parseInt(version.group(1))))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * Whether this JDK is needed because it can compile loops that the running JVM cannot. A newer JDK accepts the code
     * of an older one.
     */
    boolean isNeeded() {
        return feature > Runtime.version().feature()
                || (feature >= OLDEST
                        && ModuleLayer.boot().findModule("jdk.compiler").isEmpty());
    }
}
