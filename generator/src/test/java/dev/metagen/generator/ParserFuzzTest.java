package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.options.SizeList;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourcePath;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.Indices;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("slow")
class ParserFuzzTest {
    @Provide
    Arbitrary<String> lists() {
        return glued("1", "8", "64", "0", "4096", "99999999999", ",", "..", "x", "X", " ", "-", ".", "\u0663", "\n");
    }

    @Provide
    Arbitrary<String> expressions() {
        return glued(
                "n",
                "1",
                "2L",
                "0",
                "0.5",
                "1e999",
                "+",
                "-",
                "*",
                "/",
                "%",
                "<<",
                "(",
                ")",
                "[",
                "]",
                "{",
                "}",
                "?",
                ":",
                "==",
                "=",
                "++",
                ",",
                ".",
                ";",
                "new int",
                "(int)",
                "null",
                "true",
                "\"a\"",
                "'",
                "this",
                "Math.max(n,",
                "Math.PI",
                "x->",
                "\\u00",
                "/*",
                "length",
                " ");
    }

    private static Arbitrary<String> glued(String... tokens) {
        return Arbitraries.of(tokens).list().ofMaxSize(7).map(parts -> String.join("", parts));
    }

    @Property(seed = "8", tries = 2000)
    void aSizeListGivesSortedSizesOrAMessage(@ForAll("lists") String text) {
        try {
            assertThat(new SizeList(size -> true, "").parse(text))
                    .isNotEmpty()
                    .isSorted()
                    .allMatch(size -> size.points() >= 1 && size.points() <= 4096);
        } catch (InputException e) {
            assertThat(e.getMessage()).containsIgnoringCase("size");
        }
    }

    @Property(seed = "8", tries = 2000)
    void anIndexListGivesIndicesOrAMessage(@ForAll("lists") String text) {
        try {
            assertThat(Indices.parse(text).chosen()).isNotEmpty().allMatch(index -> index >= 0);
        } catch (InputException e) {
            assertThat(e.getMessage()).endsWith(".");
        }
    }

    @Property(seed = "8", tries = 20_000)
    void anExpressionGivesAValueOrAMessage(@ForAll("expressions") String text) {
        SourceClass owner = new SourcePath(List.of())
                .add(new SourceUnit("A.java", null, "class A {}"))
                .get(0);
        try {
            assertThat(new Interpreter(Fidelity.CLOSE, false)
                            .evaluate(text, owner, Value.NULL, Map.of("n", Value.of(8))))
                    .isNotNull();
        } catch (InputException e) {
            assertThat(e.getMessage()).endsWith(".");
        }
    }
}
