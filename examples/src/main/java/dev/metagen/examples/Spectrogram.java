package dev.metagen.examples;

import dev.metagen.Stft;
import dev.metagen.Windows;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Draws a WAV file's power: time to the right, frequency upwards, and black for 80 dB below the strongest. */
public final class Spectrogram {
    static final int FRAME = 1024;
    static final int MAX_WIDTH = 4096;
    private static final int HOP = FRAME / 2;
    private static final int BINS = FRAME / 2 + 1;
    private static final double DECIBELS = 80;

    private final List<double[]> columns = new ArrayList<>();
    private long frames;
    private long framesInColumn = 1;

    private Spectrogram() {}

    /** Takes the names of the sound and of the picture. */
    public static void main(String[] arguments) {
        Program.run(
                arguments,
                "Spectrogram FILE.wav FILE.png",
                () -> Images.writePng(of(Path.of(arguments[0])), Path.of(arguments[1])));
    }

    static BufferedImage of(Path file) throws IOException {
        Spectrogram picture = new Spectrogram();
        try (Audio audio = Audio.open(file)) {
            picture.analyse(audio);
        }
        if (picture.frames == 0) {
            throw new IOException(file + " has no samples. Name a file with sound in it.");
        }
        return picture.draw();
    }

    private void analyse(Audio audio) throws IOException {
        Stft stft = Stft.of(Windows.hann(FRAME), HOP).centered();
        List<Stft.Stream> streams =
                Stream.generate(stft::open).limit(audio.channels()).toList();
        for (double[][] piece = audio.read(HOP); piece[0].length > 0; piece = audio.read(HOP)) {
            double[] column = nextColumn();
            for (int channel = 0; channel < piece.length; channel++) {
                streams.get(channel)
                        .power(
                                Arrays.copyOf(piece[channel], HOP),
                                power -> Arrays.setAll(column, bin -> Math.max(column[bin], power[bin])));
            }
        }
    }

    /** A column shows the strongest of its frames and channels. When the picture is full, neighbouring columns become one. */
    private double[] nextColumn() {
        if (frames == MAX_WIDTH * framesInColumn) {
            for (int x = 0; x < MAX_WIDTH / 2; x++) {
                double[] left = columns.get(x);
                double[] right = columns.remove(x + 1);
                Arrays.setAll(left, bin -> Math.max(left[bin], right[bin]));
            }
            framesInColumn *= 2;
        }
        if (frames++ % framesInColumn == 0) {
            columns.add(new double[BINS]);
        }
        return columns.get(columns.size() - 1);
    }

    private BufferedImage draw() {
        // A constant offset fills the lowest two bins, and must not set the scale.
        double strongest = columns.stream()
                .flatMapToDouble(column -> Arrays.stream(column).skip(2))
                .reduce(Double.MIN_NORMAL, Math::max);
        BufferedImage image = new BufferedImage(columns.size(), BINS, BufferedImage.TYPE_BYTE_GRAY);
        for (int x = 0; x < columns.size(); x++) {
            for (int bin = 0; bin < BINS; bin++) {
                double level = 1 + 10 * Math.log10(columns.get(x)[bin] / strongest) / DECIBELS;
                image.getRaster().setSample(x, BINS - 1 - bin, 0, Math.rint(255 * Math.max(0, Math.min(1, level))));
            }
        }
        return image;
    }
}
