package dev.metagen.verifier.proof;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Fault;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Basis vectors tell all about a formula only if it is linear, so nothing else may pass for that. */
class DegreesTest {
    private final Terms terms = new Terms();

    /** Reads postfix notation. The inputs are a, b and t, in that order. */
    private Formula formula(String postfix) {
        Deque<Term> stack = new ArrayDeque<>();
        for (String word : postfix.split(" ")) {
            if (word.matches("[A-Z]+")) {
                Term right = stack.pop();
                stack.push(
                        word.equals("ABS")
                                ? terms.apply(Op.ABS, DataType.DOUBLE, right)
                                : terms.apply(Op.valueOf(word), DataType.DOUBLE, stack.pop(), right));
            } else {
                stack.push(
                        "abt".contains(word)
                                ? terms.input(DataType.DOUBLE, "abt".indexOf(word))
                                : Term.real(DataType.DOUBLE, Double.parseDouble(word)));
            }
        }
        return new Formula(List.of(stack.pop()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "0", "a b SUB 3 MUL", "a 7 DIV b ADD", "a t MUL t MUL", "a t 1 ADD MUL"})
    void sumsOfDataTimesConstantsAndTableCellsAreLinear(String postfix) {
        assertThatCode(() -> Degrees.requireLinear(formula(postfix), 2, term -> false))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "t", "a 1e-300 ADD", "a t ADD", "a b MUL", "a b DIV", "3 a DIV", "a ABS", "a b MAX"})
    void nothingElseIs(String postfix) {
        assertThatThrownBy(() -> Degrees.requireLinear(formula(postfix), 2, term -> false))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("not linear");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a a MUL", "a b MUL a ADD", "a b MUL b MUL"})
    void aBilinearFormulaHasOneCellOfEachOperandInEveryProduct(String postfix) {
        Degrees.requireBilinear(formula("a 2 MUL b MUL a b MUL SUB"), 1);
        assertThatThrownBy(() -> Degrees.requireBilinear(formula(postfix), 1))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("not bilinear");
    }
}
