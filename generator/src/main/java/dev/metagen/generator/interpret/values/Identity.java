package dev.metagen.generator.interpret.values;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.branches.Merges;
import dev.metagen.generator.source.Primitive;
import java.util.List;

/** What {@code ==} on two objects depends on, beyond their values. */
public record Identity(Machine machine) {

    /** Notes a comparison of the caller's arrays, and refuses one whose outcome Java leaves open. */
    public void watch(BinaryExpr comparison, Value left, Value right, Frame frame) {
        if ((left.equals(Value.NULL) ? right : right.equals(Value.NULL) ? left : Value.NULL) instanceof ArrayValue array
                && array.extent() != null) {
            array.extent().compareWithNull();
        }
        if (left instanceof ArrayValue one
                && right instanceof ArrayValue other
                && one != other
                && one.type().equals(other.type())
                && one.extent() != null
                && other.extent() != null) {
            machine.findings
                    .compared()
                    .add(List.of(one.extent().parameter(), other.extent().parameter()));
        }
        if (mayBeTwoObjects(comparison, left, right, frame)
                && (left instanceof Value.Data
                        || right instanceof Value.Data
                        || Operators.text(left).equals(Operators.text(right)))) {
            throw new Refusal(
                    "This compares two objects that are equal, but need not be the same. Compare their values.");
        }
    }

    /** Equal texts are sure to be one object only if they are constants, and equal boxes only if they are small. */
    private boolean mayBeTwoObjects(BinaryExpr comparison, Value left, Value right, Frame frame) {
        if (left instanceof Value.Text one && right instanceof Value.Text other) {
            return !one.shared() || !other.shared();
        }
        boolean cached = left instanceof Value.Whole whole
                && whole.value() == (byte) whole.value()
                && !(right instanceof Value.Data);
        return !cached && isBox(comparison.getLeft(), left, frame) && isBox(comparison.getRight(), right, frame);
    }

    private boolean isBox(Expression side, Value value, Frame frame) {
        return Merges.isNumber(value) && !(machine.staticTypes.of(side, value, frame) instanceof Primitive);
    }
}
