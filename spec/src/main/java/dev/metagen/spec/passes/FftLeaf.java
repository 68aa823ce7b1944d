package dev.metagen.spec.passes;

import dev.metagen.spec.definition.Definitions;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import java.math.BigDecimal;
import java.util.List;

/**
 * The first pass of an FFT. For each column i of the row-major radix x count complex matrix at {@code src}, it writes the
 * column's DFT to consecutive cells from {@code dst[dstOffset + starts[first + i]]}.
 */
public final class FftLeaf extends StepPass {
    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        String src = parameters.array("src");
        Polynomial from = parameters.number("srcOffset");
        String dst = parameters.array("dst");
        Polynomial to = parameters.number("dstOffset");
        String starts = parameters.offsets("starts");
        Polynomial first = parameters.number("first");
        Polynomial count = parameters.count(shape);
        Loop column = Loop.over("i", count).backingUp();
        Polynomial i = column.variable();
        return parameters.around(new Nest(
                this,
                shape,
                List.of(column),
                List.of(
                        Operand.source(src, from.plus(i.times(2)), 2).inRows(shape.radix(), count.times(2)),
                        Operand.target(dst, to, 2 * shape.radix()).movedBy(starts, first.plus(i)))));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        Matrix dft = Definitions.fourier(shape.radix(), sign, BigDecimal.ONE);
        return (x, table) -> dft.apply(x);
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
