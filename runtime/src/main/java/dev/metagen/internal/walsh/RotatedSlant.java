package dev.metagen.internal.walsh;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.SlantRotationKernels;

/**
 * The orthonormal slant transform: the natural Walsh transform, and then for m = 1, 2, ... n / 4 a rotation of the bins m and 2m in each
 * block of 4m, whose squared cosine is 12 m^2 / (16 m^2 - 1) (Fino and Algazi, 1974).
 */
public final class RotatedSlant<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final int levels;
    private final NaturalWalsh<A> walsh;
    private final SlantRotationKernels<A> turns;
    /** The cosine and the sine for each m. */
    private final A angles;

    public RotatedSlant(Simd<A> simd, int n, NaturalWalsh<A> walsh) {
        super(0, walsh, ", then rotations");
        this.n = n;
        levels = Integer.numberOfTrailingZeros(n) - 1;
        this.walsh = walsh;
        turns = SlantRotationKernels.bind(simd.type().arrayClass(), 0);
        angles = simd.type().create(2 * levels);
        for (int level = 0; level < levels; level++) {
            double square = (double) (1L << (2 * level));
            double whole = 16 * square - 1;
            Cells.setComplex(angles, 2 * level, Math.sqrt(12 * square / whole), Math.sqrt((4 * square - 1) / whole));
        }
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (!inverse) {
            walsh.run(false, data, offset, work, at);
        }
        for (int i = 0; i < levels; i++) {
            int level = inverse ? levels - 1 - i : i;
            turns.run(inverse, data, offset, 1 << level, n >> (level + 2), angles, 2 * level);
        }
        if (inverse) {
            walsh.run(true, data, offset, work, at);
        }
        Team.scale(data, offset, n, Math.sqrt(1.0 / n));
    }
}
