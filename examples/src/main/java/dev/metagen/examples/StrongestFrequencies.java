package dev.metagen.examples;

import dev.metagen.Stft;
import dev.metagen.Windows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints the strongest frequencies of a WAV file, from the average spectrum of its frames and channels. */
public final class StrongestFrequencies {
    private static final int FRAME = 8192;
    private static final int PIECE = 8 * FRAME;
    private static final int PEAKS = 5;
    /** The side lobes of the window stay below this share of their peak's power. */
    private static final double FLOOR = 1e-3;

    private StrongestFrequencies() {}

    /** Takes the name of the file. */
    public static void main(String[] arguments) {
        Program.run(arguments, "StrongestFrequencies FILE.wav", () -> {
            List<Double> found = strongest(Path.of(arguments[0]));
            found.forEach(hertz -> System.out.printf(Locale.ROOT, "%.1f Hz%n", hertz));
            if (found.isEmpty()) {
                System.err.println(arguments[0] + " is silent, or has too few samples.");
            }
        });
    }

    /** In hertz, the strongest first. */
    static List<Double> strongest(Path file) throws IOException {
        try (Audio audio = Audio.open(file)) {
            double[] power = power(audio);
            double floor = FLOOR * Arrays.stream(power).skip(2).max().orElseThrow();
            return IntStream.range(2, power.length - 1)
                    .filter(k -> power[k] > floor && power[k] > power[k - 1] && power[k] >= power[k + 1])
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -power[k]))
                    .limit(PEAKS)
                    .map(k -> vertex(power, k) * audio.rate() / FRAME)
                    .toList();
        }
    }

    /** Each channel has its own spectrum, since their samples could cancel. */
    private static double[] power(Audio audio) throws IOException {
        double[] density = new double[FRAME / 2 + 1];
        double[] power = new double[density.length];
        for (double[][] piece = audio.read(PIECE); piece[0].length > 0; piece = audio.read(PIECE)) {
            // The last piece may be shorter than a frame.
            int samples = piece[0].length;
            Stft stft =
                    Stft.of(Windows.hann(Math.min(FRAME, samples)), FRAME / 2).padTo(FRAME);
            for (double[] channel : piece) {
                stft.welch(channel, audio.rate(), density);
                Arrays.setAll(power, bin -> power[bin] + samples * density[bin]);
            }
        }
        return power;
    }

    /** The top of the parabola through the logarithms of three bins. */
    private static double vertex(double[] power, int k) {
        double below = Math.log(power[k - 1] / power[k]);
        double above = Math.log(power[k + 1] / power[k]);
        return k + (below - above) / (2 * (below + above));
    }
}
