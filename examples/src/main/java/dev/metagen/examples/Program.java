package dev.metagen.examples;

import java.io.IOException;
import java.nio.file.NoSuchFileException;

/** What the examples do alike: count their arguments, and turn a failure into one line. */
final class Program {
    interface Body {
        void run() throws IOException;
    }

    private Program() {}

    /** @param usage the program's name, and a word for each argument */
    static void run(String[] arguments, String usage, Body body) {
        System.setProperty("java.awt.headless", "true");
        if (arguments.length != usage.chars().filter(letter -> letter == ' ').count()) {
            fail("Usage: " + usage);
        }
        try {
            body.run();
        } catch (NoSuchFileException e) {
            fail("There is no " + e.getFile() + ". Check the name.");
        } catch (IOException | IllegalArgumentException e) {
            fail(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            fail(arguments[0] + " is too large for this JVM. Give it more memory with -Xmx.");
        }
    }

    private static void fail(String message) {
        System.err.println(message);
        System.exit(2);
    }
}
