package dev.metagen.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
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

    /** Writes the Java blocks that start with a file's name, and returns the others. */
    static List<String> writeSources(String page, Path folder) throws IOException {
        List<String> others = new ArrayList<>();
        for (String block : blocks(page, "java")) {
            Matcher file = Pattern.compile("^// (\\w+\\.java)\n").matcher(block);
            if (file.find()) {
                Files.writeString(folder.resolve(file.group(1)), block);
            } else {
                others.add(block);
            }
        }
        return others;
    }
}
