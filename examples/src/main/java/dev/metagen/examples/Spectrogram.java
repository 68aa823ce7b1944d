package dev.metagen.examples;

import dev.metagen.RealFft;
import dev.metagen.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;

/** Draws a WAV file's power: time to the right, frequency upwards, and black for 80 dB below the strongest. */
public final class Spectrogram {
    static final int FRAME = 1024;
    static final int MAX_WIDTH = 4096;
    private static final int HOP = FRAME / 2;
    private static final int BINS = FRAME / 2 + 1;
    /** The frames of one call. */
    private static final int BATCH = 128;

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
                () -> Png.write(of(Path.of(arguments[0])), Path.of(arguments[1])));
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
        int channels = audio.channels();
        int hop = HOP * channels;
        RealFft fft = RealFft.of(Shape.of(BATCH, FRAME, channels).along(1)).using(ForkJoinPool.commonPool());
        Hann window = new Hann(FRAME);
        double[] latest = new double[2 * hop];
        double[] batch = new double[BATCH * latest.length];
        double[] spectra = new double[BATCH * BINS * channels * 2];
        int unused = audio.read(latest, hop, HOP);
        while (unused > 0) {
            int count = 0;
            for (; count < BATCH && unused > 0; count++) {
                System.arraycopy(latest, hop, latest, 0, hop);
                unused = audio.read(latest, hop, HOP);
                System.arraycopy(latest, 0, batch, count * latest.length, latest.length);
                window.apply(batch, count * latest.length, channels);
            }
            fft.forward(batch, spectra);
            for (int frame = 0; frame < count; frame++) {
                add(spectra, frame * BINS * channels * 2, channels);
            }
        }
    }

    /** A column shows the strongest of its frames. When the picture is full, neighbouring columns become one. */
    private void add(double[] spectra, int offset, int channels) {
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
        double[] column = columns.get(columns.size() - 1);
        for (int bin = 0, cell = offset; bin < BINS; bin++) {
            double power = 0;
            for (int end = cell + 2 * channels; cell < end; cell++) {
                power += spectra[cell] * spectra[cell];
            }
            column[bin] = Math.max(column[bin], power);
        }
    }

    private BufferedImage draw() {
        double strongest = columns.stream().flatMapToDouble(Arrays::stream).reduce(Double.MIN_NORMAL, Math::max);
        BufferedImage image = new BufferedImage(columns.size(), BINS, BufferedImage.TYPE_BYTE_GRAY);
        for (int x = 0; x < columns.size(); x++) {
            for (int bin = 0; bin < BINS; bin++) {
                double level = 1 + 10 * Math.log10(columns.get(x)[bin] / strongest) / DECIBELS;
                image.getRaster().setSample(x, BINS - 1 - bin, 0, Math.rint(255 * Math.max(0, level)));
            }
        }
        return image;
    }
}
