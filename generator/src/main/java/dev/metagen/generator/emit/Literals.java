package dev.metagen.generator.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Decimals;
import dev.metagen.generator.graph.Node;
import dev.metagen.spec.transform.DataType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The constants of one class. Each magnitude is one named field, unless it is short enough to write in place. */
public final class Literals {
    private static final MathContext PRINTED = new MathContext(30, RoundingMode.HALF_EVEN);
    private static final int MAX_INLINE_DIGITS = 8;
    /**
     * Each field needs room in the class's constant pool, so any further constants go to nested classes. javac inlines
     * their values.
     */
    private static final int FIELDS_IN_A_CLASS = 2000;

    private final Map<Node.Literal, String> names = new HashMap<>();
    private final Map<Node.Literal, BigDecimal> shown = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<FieldSpec> fields = new ArrayList<>();

    final LookupTables tables = new LookupTables();

    /** An integer, a boolean, or a value that is not a real number. */
    static String plain(Node constant) {
        String suffix = suffix(constant.type());
        if (constant instanceof Node.Special special) {
            double value = special.value();
            return value == 0
                    ? "-0.0" + suffix
                    : "(" + (Double.isNaN(value) ? 0 : value > 0 ? 1 : -1) + ".0" + suffix + " / 0.0" + suffix + ")";
        }
        Constant value = ((Node.Literal) constant).value();
        return constant.type() == DataType.BOOLEAN
                ? Boolean.toString(!value.isZero())
                : value.decimal().toBigInteger() + suffix;
    }

    static String suffix(DataType type) {
        return type == DataType.FLOAT ? "f" : type == DataType.LONG ? "L" : "";
    }

    String text(Node constant) {
        DataType type = constant.type();
        if (!(constant instanceof Node.Literal literal) || !type.isFloating()) {
            return plain(constant);
        }
        String suffix = suffix(type);
        Constant value = literal.value();
        BigDecimal decimal = shown.computeIfAbsent(literal, Literals::asWritten);
        // javac rejects a literal that rounds to zero.
        if ((type == DataType.FLOAT ? decimal.floatValue() : decimal.doubleValue()) == 0) {
            return "0.0" + suffix;
        }
        if (decimal.precision() <= MAX_INLINE_DIGITS && Math.abs(decimal.scale()) <= 2 * MAX_INLINE_DIGITS) {
            return decimal.setScale(Math.max(1, decimal.scale())).toPlainString() + suffix;
        }
        return (value.signum() < 0 ? "-" : "")
                + names.computeIfAbsent(new Node.Literal(type, value.abs()), magnitude -> declare(magnitude, suffix));
    }

    /**
     * A constant that is exactly one of the loop's floats or doubles is printed with the shortest digits, as its author
     * probably wrote it.
     */
    private static BigDecimal asWritten(Node.Literal literal) {
        DataType type = literal.type();
        Constant value = literal.value();
        double rounded = type == DataType.FLOAT ? value.decimal().floatValue() : value.doubleValue();
        return Double.isFinite(rounded) && Constant.of(new BigDecimal(rounded)).equals(value) && value.label() == null
                ? Decimals.shortest(type, rounded)
                : value.decimal();
    }

    private String declare(Node.Literal magnitude, String suffix) {
        Constant.Label label = magnitude.value().label();
        String tail = suffix.isEmpty() ? "" : "_F";
        BigDecimal digits = magnitude.value().decimal().round(PRINTED);
        String stem = label == null || label.name().isEmpty()
                ? "K_"
                        + digits.round(new MathContext(6))
                                .toString()
                                .replace("-", "M")
                                .replace("+", "")
                                .replace('.', '_')
                : label.name();
        String name = stem + tail;
        for (int copy = 2; !taken.add(name); copy++) {
            name = stem + "_" + copy + tail;
        }
        String literal = digits.scale() > 0 ? digits.toString() : digits.unscaledValue() + "E" + -digits.scale();
        FieldSpec.Builder field = FieldSpec.builder(
                        magnitude.type().primitive(), name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("$L", literal + suffix);
        if (label != null) {
            field.addJavadoc(
                    "$L\n", (label.written().isEmpty() ? label.formula() : label.written()).replace("*/", "* /"));
        }
        int holder = fields.size() / FIELDS_IN_A_CLASS;
        fields.add(field.build());
        return holder == 0 ? name : "More" + holder + "." + name;
    }

    public void addTo(TypeSpec.Builder type) {
        tables.addTo(type);
        for (int first = 0; first < fields.size(); first += FIELDS_IN_A_CLASS) {
            List<FieldSpec> some = fields.subList(first, Math.min(fields.size(), first + FIELDS_IN_A_CLASS));
            if (first == 0) {
                type.addFields(some);
            } else {
                type.addType(TypeSpec.classBuilder("More" + first / FIELDS_IN_A_CLASS)
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addFields(some)
                        .build());
            }
        }
    }
}
