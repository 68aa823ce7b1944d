package dev.metagen.generator.source;

import com.github.javaparser.ParseResult;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.metagen.spec.text.InputException;
import java.util.function.Supplier;

/** Parses Java that does not come from a file. */
public final class Snippets {
    private Snippets() {}

    public static Expression expression(String text) {
        return parsed(text, "expression", () -> SourceUnit.parser().parseExpression(text));
    }

    public static BlockStmt statements(String text) {
        return parsed(text, "statement", () -> SourceUnit.parser().parseBlock("{" + text + "\n}"));
    }

    private static <T> T parsed(String text, String what, Supplier<ParseResult<T>> parser) {
        ParseResult<T> result = parser.get();
        if (!result.isSuccessful()) {
            throw new InputException("'" + text + "' is not a Java " + what + ". Write it as you would in the class.");
        }
        return result.getResult().orElseThrow();
    }
}
