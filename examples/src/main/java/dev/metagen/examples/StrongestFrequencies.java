package dev.metagen.examples;

import dev.metagen.RealFft;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Prints the strongest frequencies of a WAV file, from the average spectrum of its frames. */
public final class StrongestFrequencies {
    private static final int FRAME = 8192;
    private static final int PEAKS = 5;
    /** The side lobes of the window stay below this share of their peak's power. */
    private static final double FLOOR = 1e-3;

    private StrongestFrequencies() {}

    /** Takes the name of the file. */
    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            System.err.println("Usage: StrongestFrequencies FILE.wav");
            System.exit(2);
        }
        try {
            strongest(new File(arguments[0])).forEach(hertz -> System.out.printf(Locale.ROOT, "%.1f Hz%n", hertz));
        } catch (IOException | UnsupportedAudioFileException | IllegalArgumentException e) {
            System.err.println(
                    "Cannot read " + arguments[0] + ": " + e.getMessage() + ". Name an uncompressed WAV file.");
            System.exit(2);
        }
    }

    /** In hertz, the strongest first. */
    static List<Double> strongest(File file) throws IOException, UnsupportedAudioFileException {
        try (AudioInputStream stored = AudioSystem.getAudioInputStream(file)) {
            AudioFormat format = new AudioFormat(
                    stored.getFormat().getSampleRate(),
                    Short.SIZE,
                    stored.getFormat().getChannels(),
                    true,
                    true);
            double[] power = power(AudioSystem.getAudioInputStream(format, stored), format.getChannels());
            double floor = FLOOR * Arrays.stream(power).skip(2).max().orElseThrow();
            return IntStream.range(2, power.length - 1)
                    .filter(k -> power[k] > floor && power[k] > power[k - 1] && power[k] >= power[k + 1])
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -power[k]))
                    .limit(PEAKS)
                    .map(k -> vertex(power, k) * format.getSampleRate() / FRAME)
                    .toList();
        }
    }

    private static double[] power(AudioInputStream audio, int channels) throws IOException {
        RealFft fft = RealFft.of(FRAME);
        double[] frame = new double[FRAME];
        double[] spectrum = new double[FRAME + 2];
        double[] power = new double[FRAME / 2 + 1];
        byte[] bytes = new byte[FRAME * channels * Short.BYTES];
        for (int read; (read = audio.readNBytes(bytes, 0, bytes.length)) > 0; ) {
            ShortBuffer samples = ByteBuffer.wrap(bytes).asShortBuffer();
            int length = read / Short.BYTES / channels;
            // The last frame may be short. It gets a Hann window of its own length, and zeros after it.
            Arrays.fill(frame, 0);
            for (int i = 0; i < length * channels; i++) {
                int j = i / channels;
                frame[j] += samples.get(i) * (1 - Math.cos(2 * Math.PI * j / length));
            }
            fft.forward(frame, spectrum);
            Arrays.setAll(
                    power,
                    k -> power[k] + spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1]);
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
