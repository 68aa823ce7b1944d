package dev.metagen.clients;

import dev.metagen.RealFft;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;

/** A program that reads a real FFT from a file, prints the height of a cosine's peak, and writes the plan to another file. */
public final class OneRealFft {
    private OneRealFft() {}

    public static void main(String[] args) throws Exception {
        RealFft plan;
        try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(args[0]))) {
            plan = (RealFft) in.readObject();
        } catch (ObjectStreamException e) {
            System.out.println(e.getMessage());
            return;
        }
        double[] signal = new double[plan.size()];
        for (int j = 0; j < signal.length; j++) {
            signal[j] = Math.cos(2 * Math.PI * j / signal.length);
        }
        double[] spectrum = new double[plan.spectrumLength()];
        plan.forward(signal, spectrum);
        System.out.println("Peak " + (float) spectrum[2] + " from " + plan.describe());
        try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream("written.ser"))) {
            out.writeObject(plan);
        }
    }
}
