package dev.metagen.generator.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourcePath;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpreterTest {
    private final SourceClass owner = new SourcePath(List.of())
            .add(new SourceUnit(
                    "Owner.java",
                    null,
                    "class Owner { static int twice(int n) { return 2 * n; } static int twice(long n) { return 0; } }"))
            .get(0);
    private final Interpreter interpreter = new Interpreter(Fidelity.IDEAL, false);

    private Graph run(String statements, int cells) {
        ArrayValue x = interpreter.input(Primitive.DOUBLE, 0, cells);
        interpreter.run(statements, owner, Value.NULL, Map.of("x", x));
        return interpreter.graph(x, 0);
    }

    /** The values are those that the Java Language Specification gives. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x[0] = -7 / 2;                                                       # -3
            x[0] = -7 % 2;                                                       # -1
            x[0] = 1 << 33;                                                      # 2
            x[0] = -1 >>> 28;                                                    # 15
            x[0] = Integer.MAX_VALUE + 1;                                        # -2147483648
            x[0] = (byte) 200;                                                   # -56
            x[0] = (int) 1e30;                                                   # 2147483647
            int i = 1; x[0] = i++ * 10 + ++i;                                    # 13
            short s = 1; s += 1.9; x[0] = s;                                     # 2
            char c = 3; x[0] = twice(c);                                         # 6
            int n = 0; switch (1) { case 1: n++; case 2: n++; } x[0] = n;        # 2
            int n = 0; a: for (;;) for (;;) if (++n == 3) break a; x[0] = n;     # 3
            """)
    void knownValuesFollowJava(String statements, double expected) {
        Graph graph = run(statements, 1);
        assertThat(graph.constant(graph.outputs().get(0).node()).doubleValue()).isEqualTo(expected);
    }

    @Test
    void aLoopOverDataLeavesItsOperationsAndNoIndices() {
        assertThat(run("for (int i = 1; i < x.length; i++) x[0] += x[i] * x[i - 1];", 5)
                        .count())
                .isEqualTo(new OpCount(4, 4, 0, 0, 0));
    }

    @Test
    void aBranchOnDataBecomesAChoiceBetweenBothSides() {
        Graph graph = run("if (x[0] < x[1]) x[0] = x[2];", 3);
        Node.Operation choice =
                (Node.Operation) graph.node(graph.outputs().get(0).node());
        assertThat(choice.op()).isEqualTo(Op.SELECT);
        assertThat(Stream.of(choice.b(), choice.c())
                        .map(id -> ((Node.Input) graph.node(id)).cell().index()))
                .containsExactlyInAnyOrder(0, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            x[2] = 0;                      # ndex 2
            x[0] = 1 / (x.length - 2);     # zero
            x[0] = Math.random();          # random
            """)
    void whatNoKernelCanDoIsRefused(String statements, String cause) {
        assertThatThrownBy(() -> run(statements, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
