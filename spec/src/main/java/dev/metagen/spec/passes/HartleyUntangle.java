package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;

/** As {@link RealUntangle}, and then writes re - im and re + im of each bin. */
public final class HartleyUntangle extends ElementwisePass {
    private final RealUntangle fourier = new RealUntangle();

    public HartleyUntangle() {
        super(
                source("src", "low", 2),
                source("src", "high", -2),
                target("dst", "first", 1),
                target("dst", "last", -1),
                target("dst", "below", -1),
                target("dst", "above", 1),
                table("table", "wRe", 1),
                table("table", "wIm", 1));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] sources, double[] table) {
        DoubleDouble[] y = fourier.step(sources, table);
        return new DoubleDouble[] {y[0].minus(y[1]), y[0].plus(y[1]), y[2].minus(y[3]), y[2].plus(y[3])};
    }
}
