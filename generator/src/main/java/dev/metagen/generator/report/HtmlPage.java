package dev.metagen.generator.report;

import dev.metagen.generator.emit.JavaText;
import dev.metagen.templates.Factors;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Fills in the report page. Its template escapes all that it is given. */
final class HtmlPage {
    private static final int MAX_DRAWINGS = 40;

    private HtmlPage() {}

    static String render(List<Row> rows, Table table) {
        Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
        freemarker.setClassForTemplateLoading(Factors.class, "report");
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setLocale(Locale.ROOT);
        freemarker.setNumberFormat("0.#");
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        Map<String, Object> model = Map.of(
                "version", JavaText.version(),
                "columns",
                        IntStream.range(0, table.columns().size())
                                .mapToObj(i -> Map.of(
                                        "name",
                                        table.columns().get(i).replace('_', ' '),
                                        "numeric",
                                        table.isNumeric(i)))
                                .toList(),
                "rows",
                        table.rows().stream()
                                .map(row -> row.stream().map(Object::toString).toList())
                                .toList(),
                "charts", Chart.all(rows),
                "drawings",
                        rows.stream()
                                .filter(row -> row.profile().graph() != null
                                        && !row.header().spec().vector())
                                .limit(MAX_DRAWINGS)
                                .map(Drawing::of)
                                .toList());
        StringWriter page = new StringWriter();
        try {
            freemarker.getTemplate("page.ftlh").process(model, page);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException(e);
        }
        return page.toString();
    }
}
