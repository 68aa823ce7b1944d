package dev.metagen.maven;

import dev.metagen.generator.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites the generator's messages, which spell options as the command line does, for someone who edits a POM. */
final class ElementNames {
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--(no-)?([a-z][a-z-]*)(?: (\\S*[^\\s.,]))?");

    private ElementNames() {}

    static String in(String message) {
        List<String> lines = new ArrayList<>(message.lines().toList());
        for (int i = 0; i < lines.size(); i++) {
            // A line above a caret is the user's own code.
            if (i + 1 == lines.size() || !lines.get(i + 1).strip().equals("^")) {
                lines.set(
                        i, OPTION.matcher(lines.get(i)).replaceAll(found -> Matcher.quoteReplacement(element(found))));
            }
        }
        return String.join("\n", lines);
    }

    private static String element(MatchResult found) {
        Option option = Stream.of(Option.values())
                .filter(known -> known.keyword().equals(found.group(2)))
                .findFirst()
                .orElse(null);
        if (option == null) {
            return found.group();
        }
        String name = option.element();
        String next = found.group(3);
        if (option.placeholder().isEmpty()) {
            return "<" + name + ">" + (found.group(1) == null) + "</" + name + ">" + (next == null ? "" : " " + next);
        }
        return "<" + name + ">" + (next == null ? "" : next + "</" + name + ">");
    }
}
