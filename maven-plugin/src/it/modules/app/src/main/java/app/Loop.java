package app;

import base.Gain;

public class Loop {
    public static void run(double[] x) {
        x[0] = Gain.LETTER + Gain.twice(x[0]);
    }
}
