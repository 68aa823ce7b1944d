package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import java.util.List;

/**
 * A later pass of an FFT. In each of {@code blocks} consecutive radix x count complex matrices, it multiplies rows 1 and up
 * by twiddles and replaces each column by its DFT. {@code src} may be {@code dst}. For each vector of columns, the
 * table holds the twiddles of row 1, then those of row 2, and so on.
 */
abstract class CombiningPass extends StepPass {
    private final int pairsInTwiddle;

    /** @param pairsInTwiddle how many pairs of cells the table has for one twiddle */
    CombiningPass(int pairsInTwiddle) {
        this.pairsInTwiddle = pairsInTwiddle;
    }

    /** The product with the twiddle that starts at {@code table[at]}, or with its conjugate for sign +1. */
    abstract ComplexDoubleDouble twiddled(ComplexDoubleDouble x, double[] table, int at, int sign);

    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        String src = parameters.array("src");
        Polynomial from = parameters.number("srcOffset");
        String dst = parameters.array("dst");
        Polynomial to = parameters.number("dstOffset");
        String twiddles = parameters.array("twiddles");
        Polynomial row = parameters.count(shape).times(2);
        Loop block = Loop.over("block", parameters.number("blocks"));
        Loop column = Loop.over("k", row).by(2);
        Polynomial start = block.variable().times(row).times(shape.radix()).plus(column.variable());
        return parameters
                .around(new Nest(
                        this,
                        shape,
                        List.of(block, column),
                        List.of(
                                Operand.source(src, from.plus(start), 2).inRows(shape.radix(), row),
                                twiddles(twiddles, shape.radix(), column.variable()),
                                Operand.target(dst, to.plus(start), 2).inRows(shape.radix(), row))))
                .allowingInPlace();
    }

    /** The twiddles of the column that starts at cell k of its row. */
    Operand twiddles(String array, int radix, Polynomial k) {
        int rows = (radix - 1) * pairsInTwiddle;
        return Operand.table(array, k.times(rows), 2).inInterleavedRows(rows);
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        Definition dft = new FftLeaf().definition(shape, sign);
        return (x, table) -> {
            ComplexDoubleDouble[] column = new ComplexDoubleDouble[shape.radix()];
            column[0] = ComplexDoubleDouble.at(x, 0);
            for (int row = 1; row < column.length; row++) {
                column[row] = twiddled(ComplexDoubleDouble.at(x, row), table, 2 * pairsInTwiddle * (row - 1), sign);
            }
            return dft.apply(ComplexDoubleDouble.cells(column), table);
        };
    }

    @Override
    public Packing packing() {
        return Packing.COMPLEX;
    }

    @Override
    public Inverse inverse() {
        return Inverse.CONJUGATE;
    }
}
