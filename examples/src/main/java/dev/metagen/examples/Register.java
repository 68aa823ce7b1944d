package dev.metagen.examples;

import dev.metagen.RealFft;
import dev.metagen.Shape;
import dev.metagen.Spectra;
import dev.metagen.Windows;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds how far the scene has moved from one image to another, by phase correlation (Kuglin and Hines, 1975). A shift changes only the phases
 * of a spectrum. So if the cross spectrum is scaled to magnitude 1, its inverse transform has one sharp peak, at the shift.
 */
public final class Register {
    /** The share of each side that fades out. Otherwise the borders, which do not move, would make a peak at no shift. */
    private static final double TAPER = 0.5;

    private Register() {}

    /** Takes the names of two images of one size. */
    public static void main(String[] arguments) {
        Program.run(arguments, "Register FIRST SECOND", () -> {
            Point shift = shift(Images.read(Path.of(arguments[0])), Images.read(Path.of(arguments[1])));
            System.out.println("The scene has moved " + shift.x + " pixels to the right, and " + shift.y + " down.");
        });
    }

    /** A shift of more than half the image cannot be told from one in the other direction. */
    static Point shift(BufferedImage first, BufferedImage second) {
        int width = first.getWidth();
        int height = first.getHeight();
        if (second.getWidth() != width || second.getHeight() != height) {
            throw new IllegalArgumentException("The images are " + width + " x " + height + " and " + second.getWidth()
                    + " x " + second.getHeight() + " pixels. Crop them to one size.");
        }
        RealFft fft = RealFft.of(Shape.of(height, width));
        double[] cross = spectrum(fft, second);
        Spectra.multiplyConjugate(cross, spectrum(fft, first), cross);
        double[] power = new double[cross.length / 2];
        Spectra.power(cross, power);
        Arrays.setAll(cross, cell -> power[cell / 2] == 0 ? 0 : cross[cell] / Math.sqrt(power[cell / 2]));
        double[] correlation = new double[fft.size()];
        fft.inverse(cross, correlation);
        int peak = IntStream.range(0, correlation.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> correlation[i]))
                .orElseThrow();
        return new Point(signed(peak % width, width), signed(peak / width, height));
    }

    private static double[] spectrum(RealFft fft, BufferedImage image) {
        int width = image.getWidth();
        double[] grey = Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
                .mapToDouble(rgb -> (rgb >> 16 & 0xFF) + (rgb >> 8 & 0xFF) + (rgb & 0xFF))
                .toArray();
        double mean = Arrays.stream(grey).average().orElseThrow();
        double[] across = Windows.tukey(width, TAPER);
        double[] down = Windows.tukey(image.getHeight(), TAPER);
        Arrays.setAll(grey, i -> (grey[i] - mean) * down[i / width] * across[i % width]);
        double[] bins = new double[fft.spectrumLength()];
        fft.forward(grey, bins);
        return bins;
    }

    private static int signed(int index, int length) {
        return 2 * index > length ? index - length : index;
    }
}
