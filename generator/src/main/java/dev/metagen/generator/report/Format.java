package dev.metagen.generator.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.metagen.spec.text.Keyword;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forms of a report. */
public enum Format implements Keyword {
    TEXT,
    MARKDOWN,
    CSV,
    JSON,
    HTML;

    private static final Pattern OPENING = Pattern.compile(
            "(?s)(?:\\| |\\[\\s*\\{\\s*\")?transform\\b.{0,200}algorithm|<!doctype html>\\s*<!-- Metagen");

    @Override
    public List<String> aliases() {
        return this == MARKDOWN ? List.of("md") : this == TEXT ? List.of("txt") : List.of();
    }

    /** Whether a text begins as a report in any format does. */
    public static boolean isReport(String text) {
        return OPENING.matcher(text).lookingAt();
    }

    public String render(List<Row> rows) {
        Table table = Table.of(rows);
        return switch (this) {
            case TEXT -> table.text();
            case MARKDOWN -> markdown(table.compact());
            case CSV ->
                Stream.concat(Stream.of(table.columns()), table.rows().stream())
                        .map(line -> line.stream().map(Format::csv).collect(joining(",", "", "\n")))
                        .collect(joining());
            case JSON -> json(table);
            case HTML -> HtmlPage.render(rows, table.compact());
        };
    }

    private static String markdown(Table table) {
        List<List<String>> lines = new ArrayList<>(table.aligned());
        List<String> heading = lines.get(0);
        lines.add(
                1,
                IntStream.range(0, heading.size())
                        .mapToObj(i -> "-".repeat(heading.get(i).length() - 1) + (table.isNumeric(i) ? ":" : "-"))
                        .toList());
        return lines.stream()
                .map(line -> line.stream()
                        .map(cell -> cell.replaceAll("[|*<>\\[\\]$\\\\`]|__", "\\\\$0"))
                        .collect(joining(" | ", "| ", " |\n")))
                .collect(joining());
    }

    /** A spreadsheet would run text that starts like a formula. */
    static String csv(Object cell) {
        String text =
                cell instanceof String given && given.matches("(?s)[=+\\-@\t\r].*") ? "'" + cell : cell.toString();
        return text.matches("[^,\"\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private static String json(Table table) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter));
            json.writeStartArray();
            for (List<Object> row : table.rows()) {
                json.writeStartObject();
                for (int i = 0; i < row.size(); i++) {
                    json.writeObjectField(table.columns().get(i), row.get(i).equals("") ? null : row.get(i));
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }
}
