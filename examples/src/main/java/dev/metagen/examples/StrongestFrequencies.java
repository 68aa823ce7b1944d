package dev.metagen.examples;

import dev.metagen.RealFft;
import dev.metagen.Shape;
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
        int channels = audio.channels();
        RealFft fft = RealFft.of(Shape.of(FRAME, channels).along(0));
        double[] frame = new double[FRAME * channels];
        double[] spectra = new double[(FRAME + 2) * channels];
        double[] power = new double[FRAME / 2 + 1];
        for (int length; (length = audio.read(frame, 0, FRAME)) > 0; ) {
            // The last frame may be short. It gets a window of its own length, and zeros after it.
            new Hann(length).apply(frame, 0, channels);
            fft.forward(frame, spectra);
            for (int cell = 0; cell < spectra.length; cell++) {
                power[cell / 2 / channels] += spectra[cell] * spectra[cell];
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
