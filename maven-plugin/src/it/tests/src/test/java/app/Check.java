package app;

import org.apache.commons.math3.util.FastMath;

public class Check {
    public static void run(double[] x) {
        x[0] = Gain.VALUE * FastMath.E;
    }
}
