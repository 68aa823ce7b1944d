package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import java.util.List;

/**
 * A whole FFT in vector registers: a leaf of radix x count, and then a combine of count x radix. {@code src} may be
 * {@code dst}.
 */
public final class FftWhole extends Pass {
    /** With more, a method is too long for C1, which may then leave it boxed for good. */
    private static final int MAX_HELD_VECTORS = 16;

    private static final String HELD = "held";

    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        String src = parameters.array("src");
        Polynomial from = parameters.number("srcOffset");
        String dst = parameters.array("dst");
        Polynomial to = parameters.number("dstOffset");
        String twiddles = parameters.array("twiddles");
        int radix = shape.radix();
        int count = shape.count();

        Loop column = Loop.over("i", Polynomial.of(count));
        Polynomial i = column.variable();
        Nest leaf = new Nest(
                new FftLeaf(),
                shape,
                List.of(column),
                List.of(
                        Operand.source(src, from.plus(i.times(2)), 2).inRows(radix, Polynomial.of(2L * count)),
                        Operand.target(HELD, i.times(2L * radix), 2 * radix)));

        CombiningPass combining = shape.sparesShuffles() ? new FftSpreadCombine() : new FftCombine();
        Polynomial row = Polynomial.of(2L * radix);
        Loop bin = Loop.over("k", row).by(2);
        Polynomial k = bin.variable();
        Nest combine = new Nest(
                combining,
                new PassShape(/* radix= */ count, /* count= */ radix, shape.bits(), shape.cells()),
                List.of(bin),
                List.of(
                        Operand.source(HELD, k, 2).inRows(count, row),
                        combining.twiddles(twiddles, count, k),
                        Operand.target(dst, to.plus(k), 2).inRows(count, row)));
        return parameters.around(leaf, combine).allowingInPlace();
    }

    @Override
    public boolean serves(PassShape shape) {
        int points = shape.radix() * shape.count();
        return shape.complexLanes() > 1 && points > 0 && points <= MAX_HELD_VECTORS * shape.complexLanes();
    }

    @Override
    public Inverse inverse() {
        return Inverse.CONJUGATE;
    }
}
