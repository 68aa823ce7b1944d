package dev.metagen.generator.interpret.values;

import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.source.Primitive;
import java.math.BigDecimal;
import java.util.Locale;

/** The values of literals. */
public final class Literals {
    private Literals() {}

    public static Value value(LiteralExpr literal, Reals reals) {
        try {
            if (literal instanceof IntegerLiteralExpr number) {
                return Value.of(number.asNumber().intValue());
            }
            if (literal instanceof LongLiteralExpr number) {
                return new Value.Whole(Primitive.LONG, number.asNumber().longValue());
            }
            if (literal instanceof DoubleLiteralExpr number) {
                return real(number.getValue().replace("_", "").toLowerCase(Locale.ROOT), reals);
            }
        } catch (NumberFormatException e) {
            throw new Refusal("This number is out of range. Make the file compile first.");
        }
        if (literal instanceof BooleanLiteralExpr truth) {
            return Value.of(truth.getValue());
        }
        if (literal instanceof CharLiteralExpr character) {
            return new Value.Whole(Primitive.CHAR, character.asChar());
        }
        if (literal instanceof TextBlockLiteralExpr block) {
            return new Value.Text(block.asString());
        }
        return literal instanceof StringLiteralExpr text ? new Value.Text(text.asString()) : Value.NULL;
    }

    private static Value real(String text, Reals reals) {
        Primitive type = text.endsWith("f") ? Primitive.FLOAT : Primitive.DOUBLE;
        double value = type == Primitive.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw new NumberFormatException();
        }
        BigDecimal exact = text.startsWith("0x") || value == 0
                ? new BigDecimal(value)
                : new BigDecimal(text.replaceFirst("[df]$", ""));
        return reals.literal(type, value, Constant.of(exact));
    }
}
