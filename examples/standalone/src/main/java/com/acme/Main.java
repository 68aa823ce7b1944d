package com.acme;

import com.acme.dsp.Fft8;
import com.acme.dsp.Filter8;
import dev.metagen.Fft;
import java.util.Arrays;

/** Calls a generated kernel, an unrolled loop and the runtime. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        double[] signal = {64, 0, 0, 0, 0, 0, 0, 0};
        Filter8.run(signal);
        System.out.println("Filtered: " + Arrays.toString(Arrays.copyOf(signal, 4)));

        double[] ones = new double[2 * 1000];
        Arrays.fill(ones, 1);
        double[] few = Arrays.copyOf(ones, 2 * 8);
        Fft8.forward(few);
        Fft.of(1000).forward(ones);
        System.out.println("Sums: " + few[0] + " and " + ones[0]);
        System.out.println(Fft.of(1000).describe());
    }
}
