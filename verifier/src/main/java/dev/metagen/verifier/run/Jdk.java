package dev.metagen.verifier.run;

import dev.metagen.spec.text.InputException;

/**
 * Tells a JDK from a JRE. This class mentions no class of the compiler, since a trimmed runtime lacks even its
 * interfaces.
 */
public final class Jdk {
    private Jdk() {}

    public static void require() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw missing();
        }
    }

    static InputException missing() {
        return new InputException(
                "This Java is a JRE with no compiler, and Metagen compiles each kernel to verify it. Point JAVA_HOME at a JDK, 17 or later.");
    }
}
