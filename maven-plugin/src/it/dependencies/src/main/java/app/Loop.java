package app;

import closed.Secret;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.FastMath;

public class Loop {
    public static void run(double[] x) {
        x[0] = FastMath.PI * Secret.GAIN + ArithmeticUtils.gcd(12, 18);
    }
}
