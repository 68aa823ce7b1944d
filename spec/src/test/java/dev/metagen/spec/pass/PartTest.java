package dev.metagen.spec.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.passes.Steps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fused pass that exists only here. Wherever it is cut, its parts together compute what it does. */
class PartTest {
    /** The Walsh transform of a column of four, and then a product of its two pairs with two complex numbers. */
    private static final PassLayout PASS = Family.of("Mix", "A src, A dst, A weights, int count")
            .pass(
                    "Mix",
                    Pass.Inverse.TRANSPOSE,
                    Bundle.of("4"),
                    shape -> Nest.of(shape, Nest.Packing.CELLS, Loop.over("k", "count"))
                            .load(Operand.of("src", "k", 1).inRows(4, "count"))
                            .then(Steps.WALSH)
                            .store(Operand.of("dst", "4*k", 4)))
            .fused("WeightedMix", nest -> nest.then(Steps.TWIDDLE, Operand.of("weights", "0", 4)))
            .layout(new PassShape(4, 0, 0, 1));

    private final Map<String, double[]> arrays =
            Map.of("src", new double[] {1, 2, 3, 4}, "dst", new double[4], "weights", new double[] {0, 1, 2, 0});

    private void run(Part part, Pass.Inverse inverse) {
        Iteration iteration = new Iteration(part.of(PASS, inverse == Pass.Inverse.TRANSPOSE), inverse);
        DoubleDouble[] results = iteration.apply(
                iteration.reads().stream()
                        .map(cell -> DoubleDouble.of(arrays.get(cell.array())[index(cell)]))
                        .toArray(DoubleDouble[]::new),
                iteration.table().stream()
                        .mapToDouble(cell -> arrays.get(cell.array())[index(cell)])
                        .toArray());
        for (int i = 0; i < results.length; i++) {
            arrays.get(iteration.writes().get(i).array())[
                    index(iteration.writes().get(i))] = results[i].high();
        }
    }

    private static int index(Address cell) {
        return (int) cell.index(lookup -> Polynomial.ZERO).value(Map.of("k", 0L, "count", 1L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1x3", "1x1 2x3", "1x2 3x3", "1x1 2x2 3x3"})
    void bothDirectionsLeaveTheirInputAlone(String cuts) {
        List<Part> parts =
                new ArrayList<>(Stream.of(cuts.split(" ")).map(Part::parse).toList());
        parts.forEach(part -> run(part, Pass.Inverse.NONE));
        // The Walsh transform of 1, 2, 3, 4 is 10, -2, -4, 0. Its pairs are multiplied by i and by 2.
        assertThat(arrays.get("dst")).containsExactly(new double[] {2, 10, -8, 0}, within(0.0));
        assertThat(arrays.get("src")).containsExactly(1, 2, 3, 4);

        Collections.reverse(parts);
        parts.forEach(part -> run(part, Pass.Inverse.TRANSPOSE));
        // The conjugate weights give 10, -2, -16, 0, and this is the Walsh transform of that.
        assertThat(arrays.get("src")).containsExactly(-8, -4, 24, 28);
        assertThat(arrays.get("dst")).containsExactly(new double[] {2, 10, -8, 0}, within(0.0));
    }
}
