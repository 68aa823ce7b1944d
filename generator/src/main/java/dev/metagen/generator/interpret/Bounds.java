package dev.metagen.generator.interpret;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.Primitive;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Decides comparisons of offsets and lengths, such as {@code off + n > x.length}, for every call that the kernel's own
 * checks let through. Such a check then costs the kernel nothing, and does not tie it to one array length.
 */
final class Bounds {
    /** A number plus multiples of unknowns that are never negative: offsets by name, and the spare cells of arrays. */
    private static final class Sum {
        long known;
        final Map<String, Integer> offsets = new HashMap<>();
        final Map<Extent, Integer> spares = new LinkedHashMap<>();
    }

    private static final Set<String> COMPARISONS = Set.of("<", ">", "<=", ">=", "==", "!=");

    private final Machine machine;
    private final IdentityHashMap<BinaryExpr, Boolean> applies = new IdentityHashMap<>();

    private final Map<String, BinaryExpr> comparedOffsets = new TreeMap<>();

    Bounds(Machine machine) {
        this.machine = machine;
    }

    boolean applies(BinaryExpr binary, Frame frame) {
        return machine.fidelity != Fidelity.IDEAL
                && applies.computeIfAbsent(
                        binary,
                        key -> COMPARISONS.contains(binary.getOperator().asString())
                                && machine.staticTypes.of(binary.getLeft(), frame) == Primitive.INT
                                && machine.staticTypes.of(binary.getRight(), frame) == Primitive.INT);
    }

    boolean compare(BinaryExpr binary, Frame frame) {
        Sum sum = new Sum();
        add(sum, binary.getLeft(), 1, frame);
        // Each side overflows on its own, as in Java.
        int left = (int) sum.known;
        sum.known = 0;
        add(sum, binary.getRight(), -1, frame);
        double difference = (double) left - (int) -sum.known;
        boolean result = Operators.holds(binary.getOperator(), difference, 0);
        if (sum.offsets.isEmpty() && sum.spares.isEmpty()) {
            return result;
        }
        sum.spares.forEach((extent, times) -> includeOffset(sum, extent, times));
        IntPredicate decides = times -> times != 0
                && (Operators.holds(binary.getOperator(), times * 1e12, 0) != result
                        || (times * difference <= 0 && Operators.holds(binary.getOperator(), 0, 0) != result));
        sum.offsets.forEach((offset, times) -> {
            if (times != 0) {
                comparedOffsets.putIfAbsent(offset, binary);
            }
            if (decides.test(times)) {
                throw Operators.misusedOffset(new Value.Offset(offset, 0));
            }
        });
        sum.spares.forEach((extent, times) -> {
            if (decides.test(times)) {
                extent.fixLength();
            }
        });
        return result;
    }

    void requireGuarded(List<String> guarded) {
        comparedOffsets.forEach((offset, comparison) -> {
            if (!guarded.contains(offset)) {
                throw Operators.misusedOffset(new Value.Offset(offset, 0)).at(comparison);
            }
        });
    }

    /** An array's length includes its offset. If the array has not been indexed yet, the comparison shows which that is. */
    private static void includeOffset(Sum sum, Extent extent, int times) {
        if (extent.isUnused() && times != 0) {
            sum.offsets.keySet().stream()
                    .filter(offset -> Objects.equals(sum.offsets.get(offset), -times))
                    .findFirst()
                    .ifPresent(extent::startAt);
        }
        if (!extent.offset().isEmpty()) {
            sum.offsets.merge(extent.offset(), times, Integer::sum);
        }
    }

    private void add(Sum sum, Expression term, int sign, Frame frame) {
        if (term instanceof EnclosedExpr enclosed) {
            add(sum, enclosed.getInner(), sign, frame);
        } else if (term instanceof BinaryExpr binary
                && (binary.getOperator() == BinaryExpr.Operator.PLUS
                        || binary.getOperator() == BinaryExpr.Operator.MINUS)) {
            add(sum, binary.getLeft(), sign, frame);
            add(sum, binary.getRight(), binary.getOperator() == BinaryExpr.Operator.PLUS ? sign : -sign, frame);
        } else if (term instanceof FieldAccessExpr access
                && machine.staticTypes.of(access.getScope(), frame) instanceof ArrayType) {
            ArrayValue array = Names.array(machine.expressions.evaluate(access.getScope(), frame));
            sum.known += (long) sign * array.length();
            if (array.extent() != null) {
                sum.spares.merge(array.extent(), sign, Integer::sum);
            }
        } else {
            Value value = machine.expressions.evaluate(term, frame);
            if (value instanceof Value.Offset offset) {
                sum.offsets.merge(offset.parameter(), sign, Integer::sum);
            }
            sum.known += (long) sign
                    * (value instanceof Value.Offset offset
                            ? offset.plus()
                            : Conversions.knownInt(value, "This comparison"));
        }
    }
}
