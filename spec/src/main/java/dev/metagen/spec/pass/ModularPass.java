package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.math.DoubleDouble;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * In each of {@code blocks} consecutive radix x count matrices, splits a polynomial modulo z^(radix count) - c into its remainders
 * modulo that one's factors. Its numbers are residues of an odd prime p, with either sign. The radix is 2 or 4.
 *
 * <p>A round's table has the {@link #constants}, and then the block's twiddles: a square root of c from {@code first} on, and for radix 4
 * the square roots of that and of its negative, from {@code second} on. The definition reads the first cell of each as its value.
 */
public abstract class ModularPass extends StepPass {
    /** The cells of the array {@code modulus}. The first is p. */
    public abstract long[] constants(BigInteger p);

    /** The cells that stand for w. */
    public abstract long[] twiddle(BigInteger w, BigInteger p);

    /** The largest prime that it serves. */
    public abstract BigInteger largestPrime();

    public final int constantCells() {
        return constants(largestPrime()).length;
    }

    public final int twiddleCells() {
        return twiddle(BigInteger.ONE, largestPrime()).length;
    }

    @Override
    public final PassLayout layout(PassShape shape) {
        return columnsOfBlocks(shape, (parameters, block) -> tables(shape, parameters, block));
    }

    private List<Operand> tables(PassShape shape, Parameters parameters, Loop block) {
        List<Operand> operands = new ArrayList<>();
        operands.add(Operand.table(parameters.array("modulus"), Polynomial.ZERO, constantCells()));
        String twiddles = parameters.array("twiddles");
        List<Polynomial> starts = List.of(parameters.number("first"), parameters.number("second"));
        for (int level = 0; 2 << level <= shape.radix(); level++) {
            int cells = twiddleCells() << level;
            operands.add(Operand.table(
                    twiddles, starts.get(level).plus(block.variable().times(cells)), cells));
        }
        return operands;
    }

    /** Row k is the value at one root: the second level's twiddle for z, and the first level's for z^2. */
    @Override
    public final Definition definition(PassShape shape, int sign) {
        int first = constantCells();
        int cells = twiddleCells();
        return (x, table) -> IntStream.range(0, x.length)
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

    @Override
    public final Packing packing() {
        return Packing.CELLS;
    }

    @Override
    public final Inverse inverse() {
        return Inverse.TRANSPOSE;
    }

    @Override
    public final boolean isRehearsed() {
        return false;
    }
}
