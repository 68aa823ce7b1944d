package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/**
 * A cosine or sine transform of type I, whose half period N is even (Wang, 1984). N is n - 1 for the cosine, and n + 1 for the sine. The
 * sums and the differences of the samples j and N - j make two signals of half the length. A transform of type I gives the even bins from
 * one of them, and one of type III the odd bins from the other. For the sine, that is the cosine transform of the reversed signal, with
 * every other bin negated.
 */
public final class HalvedTransform<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int half;
    private final boolean sine;
    private final InPlaceTransform<A> first;
    private final InPlaceTransform<A> third;

    /**
     * @param first of type I, whose half period is N / 2
     * @param third the cosine transform of type III and length N / 2
     */
    public HalvedTransform(int halfPeriod, boolean sine, InPlaceTransform<A> first, InPlaceTransform<A> third) {
        super(
                halfPeriod / 2 + Math.max(first.workspace(), third.workspace()),
                "odd bins by ",
                third,
                ", even bins by ",
                first);
        this.half = halfPeriod / 2;
        this.sine = sine;
        this.first = first;
        this.third = third;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        // The samples and the bins of a sine transform are numbered from 1.
        int lowest = sine ? 1 : 0;
        int origin = offset - lowest;
        double sign = sine ? -1 : 1;
        for (int j = lowest; j < half; j++) {
            double low = Cells.get(data, origin + j);
            double high = sign * Cells.get(data, origin + 2 * half - j);
            Cells.set(data, origin + j, low + high);
            Cells.set(work, sine ? at + half - j : at + j, low - high);
        }
        Cells.set(sine ? work : data, sine ? at : origin + half, 2 * Cells.get(data, origin + half));
        first.run(false, data, offset, work, at + half);
        third.run(false, work, at, work, at + half);
        if (!sine) {
            Cells.move(data, origin + half, data, origin + 2 * half);
        }
        for (int k = half - 1; k > 0; k--) {
            Cells.setComplex(
                    data,
                    origin + 2 * k,
                    Cells.get(data, origin + k),
                    (1 - 2 * (k & lowest)) * Cells.get(work, at + k));
        }
        Cells.move(work, at, data, origin + 1);
    }
}
