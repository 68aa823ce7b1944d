package dev.metagen.verifier.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.MemoryCompiler;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads hand-written methods that should map the cells at and at + 1 of an array to themselves. */
class KernelMachineTest {
    private static Formula read(String body) {
        Bytecode code = new Bytecode(MemoryCompiler.compile(Map.of(
                        "K",
                        "class K { static double state; static double half(double v) { return v * 0.5; }"
                                + " static void run(double[] x, int at) {" + body + "} }"))
                .bytecode("K"));
        Terms terms = new Terms();
        Facts facts = new Facts();
        Polynomial at = facts.declare("at", 0, 100);
        BasicBlock block = new BasicBlock(terms);
        for (int cell = 0; cell < 2; cell++) {
            block.reads(new BasicBlock.Address("x", at.plus(cell)), DataType.DOUBLE);
            block.writes(new BasicBlock.Address("x", at.plus(cell)));
        }
        ExpectedTrace trace = new ExpectedTrace();
        trace.add(block);
        Entry entry = new Entry(
                "run",
                void.class,
                List.of(new Entry.Parameter(double[].class, "x"), new Entry.Parameter(int.class, "at")),
                List.of());
        new KernelMachine(code, terms, facts, trace, false)
                .read(entry, List.of(trace.array(double[].class, Polynomial.of(200), "x"), Values.index(at)));
        return block.formula(output -> true);
    }

    @Test
    void theFormulaFollowsStoresCallsAndArithmeticOnIndices() {
        Formula formula = read("x[at] += x[at + 1]; x[2 * at + 1 - at] = half(x[at]) - x[at + 1];");
        assertThat(Cells.reals(formula.apply(Cells.of(new double[] {7, 3})))).containsExactly(10, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x[at] = x[at + 2];                    # reads x[at + 2]
            x[0] = x[at];                         # writes x[0]
            if (at == 50) x[at] = 0;              # branch
            if (x[at] > 0) x[at] = 0;             # data
            x[at] = state;                        # state
            x[at] = Math.random();                # random
            """)
    void whatAKernelMayNotDoIsAFault(String body, String cause) {
        assertThatThrownBy(() -> read(body)).isInstanceOf(Fault.class).hasMessageContaining(cause);
    }
}
