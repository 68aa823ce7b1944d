package dev.metagen.spec.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Size;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With the twiddles that they state, the steps are parts of the transforms' defining sums. */
class PassesTest {
    private static DoubleDouble[] dft(double[] cells) {
        return Matrix.fourier(cells.length / 2, -1, BigDecimal.ONE).apply(cells);
    }

    private static double[] step(Pass pass, int radix, double turns, DoubleDouble... x) {
        Nest nest = pass.layout(new PassShape(radix, 0, 0, 1)).nests().get(0);
        double[] table = nest.stages().stream()
                .flatMap(stage -> stage.factors().stream())
                .mapToDouble(factor -> factor.at(2 * Math.PI * turns))
                .toArray();
        return Stream.of(nest.apply(x, table, -1))
                .mapToDouble(DoubleDouble::high)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fft-combine", "fft-spread-combine", "strip-combine"})
    void aCombineJoinsThreeSpectraOfFiveBins(String pass) {
        double[] x = new Random(1).doubles(30).toArray();
        int k = 2;
        DoubleDouble[] column = new DoubleDouble[6];
        for (int part = 0; part < 3; part++) {
            int first = 2 * part;
            System.arraycopy(
                    dft(IntStream.range(0, 10)
                            .mapToDouble(cell -> x[first + 3 * (cell - cell % 2) + cell % 2])
                            .toArray()),
                    2 * k,
                    column,
                    first,
                    2);
        }
        assertThat(step(Passes.named(pass), 3, k / 15.0, column))
                .containsExactly(
                        IntStream.range(0, 6)
                                .mapToDouble(cell -> dft(x)[2 * (k + cell / 2 * 5) + cell % 2].high())
                                .toArray(),
                        within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"real-untangle", "real-spread-untangle"})
    void untanglingGivesTwoBinsOfTheRealSignal(String pass) {
        double[] x = new Random(2).doubles(14).toArray();
        DoubleDouble[] tangled = dft(x);
        DoubleDouble[] bins = dft(IntStream.range(0, 28)
                .mapToDouble(cell -> cell % 2 == 0 ? x[cell / 2] : 0)
                .toArray());
        assertThat(step(Passes.named(pass), 1, 2 / 14.0, tangled[4], tangled[5], tangled[10], tangled[11]))
                .containsExactly(
                        IntStream.of(4, 5, 10, 11)
                                .mapToDouble(cell -> bins[cell].high())
                                .toArray(),
                        within(1e-14));
    }

    /** Addresses are text, in which the compiler finds no slip. */
    @Test
    void everyAddressNamesOnlyParametersAndLoopVariables() {
        for (Pass pass : Passes.ALL) {
            Size size = Bundle.parse(pass.bundle().sizes()).get(0);
            for (Nest nest : pass.layout(new PassSpec(pass, size, 0).shape(DataType.DOUBLE))
                    .nests()) {
                Set<String> known = new HashSet<>(pass.family().parameters().keySet());
                nest.loops().forEach(loop -> known.add(loop.name()));
                assertThat(nest.operands()
                                .flatMap(operand -> Stream.concat(
                                        operand.first().start().symbols(),
                                        operand.pitch().symbols())))
                        .as(pass.name())
                        .isSubsetOf(known);
            }
        }
        assertThat(Polynomial.parse("offset + 2*count*k - 1 + -3*k")
                        .value(Map.of("offset", 100L, "count", 5L, "k", 2L)))
                .isEqualTo(113);
    }
}
