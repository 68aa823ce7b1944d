package dev.metagen.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the code that the project's pages show. */
final class Docs {
    private Docs() {}

    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Shell.PROJECT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
