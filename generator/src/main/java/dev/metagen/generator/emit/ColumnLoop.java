package dev.metagen.generator.emit;

import com.palantir.javapoet.TypeSpec;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Prints the outer loop of a kernel for columns. Rows that lie a large power of two apart share one cache set, which
 * makes vector code slower than scalar code. So such a matrix is copied, a strip at a time, to a scratch array whose
 * rows have another distance.
 */
final class ColumnLoop {
    private static final int WIDTH = Entry.STRIP_COLUMNS;

    private final ScratchPools pools;
    private boolean copies;

    ColumnLoop(ScratchPools pools) {
        this.pools = pools;
    }

    /** @param inner a method with the entry's parameters, which does the work */
    String statements(Entry entry, String inner) {
        List<Buffer> arrays = entry.arrays();
        String columns = arrays.get(0).addressing().stride();
        String staged = entry.freeName("staged");
        String first = entry.freeName("first");
        int cells = WIDTH * arrays.stream().mapToInt(Buffer::length).max().orElseThrow();
        copies = true;
        StringBuilder code = new StringBuilder();
        StringBuilder redirect = new StringBuilder();
        StringBuilder giveBack = new StringBuilder();
        Map<String, String> inStrip = new LinkedHashMap<>(Map.of(columns, Integer.toString(WIDTH)));
        StringBuilder in = new StringBuilder();
        StringBuilder out = new StringBuilder();
        for (Buffer array : arrays) {
            ScratchPools.Pool pool = pools.strips(array.type(), arrays.indexOf(array), cells);
            String borrowed = entry.freeName(array.name() + "Strip");
            code.append(array.type().keyword() + "[] " + borrowed + " = null;\n");
            redirect.append(pool.borrow(borrowed));
            giveBack.append(pool.giveBack(borrowed));
            inStrip.put(array.name(), borrowed);
            inStrip.put(array.addressing().offset(), "0");
            String matrix = array.name() + ", " + array.addressing().offset() + " + " + first + ", " + columns + ", ";
            String strip = entry.freeName(array.name() + "Now") + ", 0, " + WIDTH + ", ";
            String extent = array.length() + ", Math.min(" + WIDTH + ", " + columns + " - " + first + "));\n";
            in.append("copyRows(" + matrix + strip + extent);
            out.append(array.isWritten() ? "copyRows(" + strip + matrix + extent : "");
        }
        StringJoiner call = new StringJoiner(", ", inner + "(", ");\n");
        for (Entry.Parameter parameter : entry.parameters()) {
            String now =
                    inStrip.containsKey(parameter.name()) ? entry.freeName(parameter.name() + "Now") : parameter.name();
            if (!now.equals(parameter.name())) {
                code.append(parameter.type().getSimpleName() + " " + now + " = " + parameter.name() + ";\n");
                redirect.append(now + " = " + inStrip.get(parameter.name()) + ";\n");
            }
            call.add(now);
        }
        Function<StringBuilder, String> ifStaged =
                body -> "if (" + staged + ") {\n" + body.toString().indent(4) + "}\n";
        return code + "// Rows this far apart would crowd one cache set, so they are copied in strips.\n"
                + "boolean " + staged + " = " + columns + " % " + Entry.CROWDED_COLUMNS + " == 0;\n"
                + ifStaged.apply(redirect)
                + "for (int " + first + " = 0; " + first + " < " + columns + "; " + first + " += "
                + entry.freeName(columns + "Now") + ") {\n"
                + (ifStaged.apply(in) + call + ifStaged.apply(out)).indent(4) + "}\n" + ifStaged.apply(giveBack);
    }

    void addTo(TypeSpec.Builder type) {
        if (!copies) {
            return;
        }
        List<Entry.Parameter> parameters = Stream.of("src", "from", "srcStep", "dst", "to", "dstStep", "rows", "count")
                .map(name -> new Entry.Parameter(name.matches("src|dst") ? Object.class : int.class, name))
                .toList();
        type.addMethod(JavaText.method("copyRows", Modifier.PRIVATE, void.class, parameters)
                .addCode(
                        "for (int row = 0; row < rows; row++) {\n    $T.arraycopy(src, from + row * srcStep, dst, to + row * dstStep, count);\n}\n",
                        System.class)
                .build());
    }
}
