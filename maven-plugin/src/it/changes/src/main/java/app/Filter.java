package app;

class Filter {
    static void run(double[] x) {
        x[1] += Gain.VALUE * x[0];
    }
}
