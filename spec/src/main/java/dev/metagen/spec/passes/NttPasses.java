package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.Reduction;
import dev.metagen.spec.pass.Step;
import dev.metagen.spec.transform.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The passes of the number-theoretic transform. In each of {@code blocks} consecutive radix x count matrices, they split a polynomial
 * modulo z^(radix count) - c into its remainders modulo the factors of that. The radix is 2 or 4.
 *
 * <p>A step's table has the {@link Reduction#constants}, and then the block's twiddles: a square root of c, from {@code firstOffset} on,
 * and for radix 4 the square roots of that root and of its negative, from {@code secondOffset} on.
 */
final class NttPasses {
    private static final Family FAMILY = Family.of(
            "Ntt",
            "A data, int offset, int count, int blocks, A modulus, A twiddles, int firstOffset, int secondOffset");

    static final List<Pass> ALL = List.of(pass("SmallNtt", Reduction.SMALL), pass("WideNtt", Reduction.WIDE));

    private NttPasses() {}

    private static Pass pass(String name, Reduction reduction) {
        int constants = reduction.constantCells();
        int cells = reduction.twiddleCells();
        Step step = new Step(
                name + ".butterfly(x, table, transposed)",
                (x, table, sign) -> split(x, table, constants, cells),
                List.of(),
                reduction,
                /* quadratic= */ false);
        Operand[] tables = {
            Operand.of("modulus", "0", constants),
            Operand.of("twiddles", "firstOffset + " + cells + "*block", cells),
            Operand.of("twiddles", "secondOffset + " + 2 * cells + "*block", 2 * cells)
        };
        return FAMILY.pass(
                name,
                Pass.Inverse.TRANSPOSE,
                Bundle.of("2,4,4x1,4x4,4x16,4x64").forTypes(DataType.LONG).atWidths(0),
                shape -> RealPasses.columnsOfBlocks(shape)
                        .then(step, Arrays.copyOf(tables, shape.radix() == 2 ? 2 : 3)));
    }

    /**
     * Result k is the polynomial's value at one root, with the second level's twiddle for z and the first level's for z^2. The verifier
     * gives this the plain value of each twiddle, in the first of its cells.
     */
    private static DoubleDouble[] split(DoubleDouble[] x, double[] table, int first, int cells) {
        return IntStream.range(0, x.length)
                .mapToObj(k -> {
                    DoubleDouble root = DoubleDouble.of(k < x.length / 2 ? table[first] : -table[first]);
                    if (x.length == 2) {
                        return x[0].plus(x[1].times(root));
                    }
                    DoubleDouble z = DoubleDouble.of(table[first + cells * (1 + k / 2)] * (k % 2 == 0 ? 1 : -1));
                    return x[0].plus(x[2].times(root))
                            .plus(x[1].plus(x[3].times(root)).times(z));
                })
                .toArray(DoubleDouble[]::new);
    }
}
