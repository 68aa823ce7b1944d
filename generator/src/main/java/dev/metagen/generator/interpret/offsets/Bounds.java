package dev.metagen.generator.interpret.offsets;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.syntax.Names;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.Operators;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.Primitive;
import java.util.Comparator;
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
public final class Bounds {
    /**
     * An int, plus multiples of unknowns. Each unknown is the number of cells that an array has beyond those in use.
     */
    private record Sum(Value value, Map<Extent, Integer> spares) {
        Sum(Value value) {
            this(value, Map.of());
        }
    }

    private static final Set<String> COMPARISONS = Set.of("<", ">", "<=", ">=", "==", "!=");
    private static final Set<String> CHECKS = Set.of("checkIndex", "checkFromToIndex", "checkFromIndexSize");
    private static final Sum ZERO = new Sum(Value.of(0));

    private final Machine machine;
    private final IdentityHashMap<BinaryExpr, Boolean> applies = new IdentityHashMap<>();
    private final Map<Value.Unknown, Node> compared = new TreeMap<>(Comparator.comparing(Value.Unknown::parameter));

    public Bounds(Machine machine) {
        this.machine = machine;
    }

    public static boolean isCheck(ForeignType owner, String method) {
        return owner.name().equals(Objects.class.getName()) && CHECKS.contains(method);
    }

    public boolean applies(BinaryExpr binary, Frame frame) {
        return machine.fidelity != Fidelity.IDEAL
                && applies.computeIfAbsent(
                        binary,
                        key -> COMPARISONS.contains(binary.getOperator().asString())
                                && machine.staticTypes.of(binary.getLeft(), frame) == Primitive.INT
                                && machine.staticTypes.of(binary.getRight(), frame) == Primitive.INT);
    }

    public Value compare(BinaryExpr binary, Frame frame) {
        return compare(binary.getOperator(), sum(binary.getLeft(), frame), sum(binary.getRight(), frame), binary);
    }

    /** Runs one of the checks of {@link Objects}, which returns its first argument. */
    public Value check(MethodCallExpr call, Frame frame) {
        List<Sum> arguments = call.getArguments().stream()
                .map(argument -> sum(argument, frame))
                .toList();
        if (arguments.size() != (call.getNameAsString().equals("checkIndex") ? 2 : 3)) {
            throw Operators.mistyped();
        }
        Sum start = arguments.get(0);
        Sum second = arguments.get(1);
        Sum length = arguments.get(arguments.size() - 1);
        if (start.value() instanceof Value.Offset
                && start.spares().isEmpty()
                && length.spares().size() == 1) {
            length.spares().keySet().forEach(extent -> extent.promiseStart(start.value()));
        } else {
            require(BinaryExpr.Operator.GREATER_EQUALS, start, ZERO, call);
        }
        switch (call.getNameAsString()) {
            case "checkIndex" -> require(BinaryExpr.Operator.LESS, start, length, call);
            case "checkFromToIndex" -> {
                require(BinaryExpr.Operator.GREATER_EQUALS, second, start, call);
                require(BinaryExpr.Operator.GREATER_EQUALS, length, second, call);
            }
            default -> {
                require(BinaryExpr.Operator.GREATER_EQUALS, second, ZERO, call);
                if (length.spares().isEmpty()) {
                    require(BinaryExpr.Operator.GREATER_EQUALS, length, ZERO, call);
                }
                require(BinaryExpr.Operator.GREATER_EQUALS, add(length, start, -1), second, call);
            }
        }
        return fixed(start);
    }

    public void requireGuarded(List<String> guarded) {
        compared.forEach((unknown, comparison) -> {
            if (!guarded.contains(unknown.parameter())) {
                throw Offsets.misused(unknown).at(comparison);
            }
        });
    }

    private void require(BinaryExpr.Operator operator, Sum left, Sum right, MethodCallExpr call) {
        machine.checks.require(
                compare(operator, left, right, call),
                IndexOutOfBoundsException.class,
                "Objects." + call.getNameAsString() + " fails");
    }

    private Value compare(BinaryExpr.Operator operator, Sum left, Sum right, Node place) {
        if ((!isOpen(left) && !isOpen(right))
                || left.value() instanceof Value.Data
                || right.value() instanceof Value.Data) {
            return machine.operators.binary(operator, fixed(left), fixed(right));
        }
        Sum sum = add(left, right, -1);
        Map<Value.Unknown, Integer> unknowns = new HashMap<>(Offsets.times(sum.value()));
        // Each side overflows on its own, as in Java.
        double known = (double) Offsets.known(left.value()) - Offsets.known(right.value());
        sum.spares().forEach((extent, times) -> includeOffset(unknowns, extent, times));
        unknowns.values().removeIf(times -> times == 0);
        unknowns.keySet().forEach(unknown -> compared.putIfAbsent(unknown, place));
        if (unknowns.size() == 1 && unknowns.keySet().iterator().next().isPitch() && isOneLength(sum)) {
            return Value.of(promise(operator, sum, unknowns.values().iterator().next(), known));
        }
        // An offset is at least 0, and a pitch at least 1.
        double least = known
                + unknowns.keySet().stream()
                        .filter(Value.Unknown::isPitch)
                        .mapToInt(unknowns::get)
                        .sum();
        boolean result = Operators.holds(operator, least, 0);
        IntPredicate decides = times -> Operators.holds(operator, times * 1e12, 0) != result
                || (times * least <= 0 && Operators.holds(operator, 0, 0) != result);
        unknowns.forEach((unknown, times) -> {
            if (decides.test(times)) {
                throw Offsets.misused(unknown);
            }
        });
        sum.spares().forEach((extent, times) -> {
            if (decides.test(times)) {
                extent.fixLength();
            } else if (isOneLength(sum) && unknowns.isEmpty()) {
                promise(operator, sum, 0, known);
            } else {
                extent.promiseEnd(new Extent.Position(0, extent.length()));
            }
        });
        return Value.of(result);
    }

    /** Assumes that an array is long enough. Its extent checks that later, once it knows which cells are used. */
    private static boolean promise(BinaryExpr.Operator operator, Sum sum, int pitches, double known) {
        Extent extent = sum.spares().keySet().iterator().next();
        int sign = sum.spares().getOrDefault(extent, 0);
        boolean result = Operators.holds(operator, sign, 0);
        int beyond = Operators.holds(operator, 0, 0) == result ? 0 : 1;
        extent.promiseEnd(new Extent.Position(-sign * pitches, (int) (extent.length() - sign * known) + beyond));
        return result;
    }

    private static boolean isOneLength(Sum sum) {
        return sum.spares().size() == 1
                && Math.abs(sum.spares().values().iterator().next()) == 1;
    }

    private static boolean isOpen(Sum sum) {
        return sum.value() instanceof Value.Offset || !sum.spares().isEmpty();
    }

    /**
     * An array's length includes its offset. If the array has not been indexed yet, this comparison reveals which
     * offset belongs to it.
     */
    private static void includeOffset(Map<Value.Unknown, Integer> unknowns, Extent extent, int times) {
        if (extent.isUnused()) {
            unknowns.keySet().stream()
                    .filter(unknown -> !unknown.isPitch() && Objects.equals(unknowns.get(unknown), -times))
                    .map(Value.Unknown::parameter)
                    .min(Comparator.naturalOrder())
                    .ifPresent(extent::startAt);
        }
        if (!extent.offset().isEmpty()) {
            unknowns.merge(new Value.Unknown(extent.offset(), false), times, Integer::sum);
        }
    }

    private static Value fixed(Sum sum) {
        sum.spares().keySet().forEach(Extent::fixLength);
        return sum.value();
    }

    private Sum add(Sum left, Sum right, int sign) {
        Value value = machine.operators.arithmetic(sign > 0 ? Op.ADD : Op.SUB, left.value(), right.value());
        if (left.spares().isEmpty() && right.spares().isEmpty()) {
            return new Sum(value);
        }
        Map<Extent, Integer> spares = new LinkedHashMap<>(left.spares());
        right.spares().forEach((extent, times) -> spares.merge(extent, sign * times, Integer::sum));
        spares.values().removeIf(times -> times == 0);
        return new Sum(value, spares);
    }

    private Sum sum(Expression term, Frame frame) {
        if (term instanceof EnclosedExpr enclosed) {
            return sum(enclosed.getInner(), frame);
        }
        if (term instanceof BinaryExpr binary
                && (binary.getOperator() == BinaryExpr.Operator.PLUS
                        || binary.getOperator() == BinaryExpr.Operator.MINUS)) {
            return add(
                    sum(binary.getLeft(), frame),
                    sum(binary.getRight(), frame),
                    binary.getOperator() == BinaryExpr.Operator.PLUS ? 1 : -1);
        }
        if (term instanceof FieldAccessExpr access
                && machine.staticTypes.of(access.getScope(), frame) instanceof ArrayType) {
            ArrayValue array = Names.array(machine.expressions.evaluate(access.getScope(), frame));
            Extent extent = array.extent();
            return extent == null
                    ? new Sum(Value.of(array.observedLength()))
                    : new Sum(Value.of(array.length()), Map.of(extent, 1));
        }
        return new Sum(machine.expressions.evaluate(term, frame));
    }
}
