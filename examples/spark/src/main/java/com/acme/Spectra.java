package com.acme;

import dev.metagen.RealFft;
import java.util.Arrays;
import java.util.StringJoiner;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Writes the amplitude spectrum of each signal of a data set. A line holds a name and its samples, with commas between. */
public final class Spectra {
    private Spectra() {}

    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("Give a file or a folder of signals, and a new folder for their spectra.");
            System.exit(2);
        }
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("Spectra"))) {
            JavaRDD<String> signals = spark.textFile(args[0], 2).filter(line -> !line.isBlank());
            // The closure takes the plan to the executors as its length alone. Each of them builds its own tables,
            // once.
            RealFft plan = RealFft.of(signals.first().split(",").length - 1);
            signals.map(line -> amplitudes(plan, line.split(","))).saveAsTextFile(args[1]);
        }
    }

    private static String amplitudes(RealFft plan, String[] fields) {
        double[] signal =
                Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray();
        if (signal.length != plan.size()) {
            throw new IllegalArgumentException(
                    fields[0] + " has " + signal.length + " samples, but the first signal has " + plan.size());
        }
        double[] spectrum = new double[2 * (plan.size() / 2 + 1)];
        plan.forward(signal, spectrum);
        StringJoiner line = new StringJoiner(",").add(fields[0]);
        for (int cell = 0; cell < spectrum.length; cell += 2) {
            line.add(Float.toString((float) Math.hypot(spectrum[cell], spectrum[cell + 1])));
        }
        return line.toString();
    }
}
