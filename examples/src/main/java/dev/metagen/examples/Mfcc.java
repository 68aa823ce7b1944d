package dev.metagen.examples;

import dev.metagen.Dct;
import dev.metagen.Mel;
import dev.metagen.Norm;
import dev.metagen.Stft;
import dev.metagen.Windows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints the mel-frequency cepstral coefficients of a WAV file, which speech and music models take as input. Each frame gives one line. */
public final class Mfcc {
    private static final int FRAME = 1024;
    private static final int HOP = 256;
    private static final int BANDS = 40;
    private static final int COEFFICIENTS = 13;

    /** Silence counts as this power, so that it has a logarithm. */
    private static final double LEAST_POWER = 1e-10;

    private Mfcc() {}

    /** Takes the name of the file. */
    public static void main(String[] arguments) {
        Program.run(
                arguments,
                "Mfcc FILE.wav",
                () -> analyse(
                        Path.of(arguments[0]),
                        coefficients -> System.out.println(Arrays.stream(coefficients)
                                .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
                                .collect(Collectors.joining(",")))));
    }

    static void analyse(Path file, Consumer<double[]> frames) throws IOException {
        try (Audio audio = Audio.open(file)) {
            Stft.Stream stream = Stft.of(Windows.hann(FRAME), HOP).centered().open();
            Mel mel = Mel.of(FRAME, audio.rate(), BANDS);
            Consumer<double[]> spectra = power -> frames.accept(cepstrum(mel, power));
            for (double[][] piece = audio.read(FRAME); piece[0].length > 0; piece = audio.read(FRAME)) {
                stream.power(mixed(piece), spectra);
            }
            // The last centred frames reach beyond the end of the sound.
            stream.power(new double[FRAME / 2], spectra);
        }
    }

    private static double[] cepstrum(Mel mel, double[] power) {
        double[] bands = new double[BANDS];
        mel.apply(power, bands);
        Arrays.setAll(bands, band -> 10 * Math.log10(Math.max(LEAST_POWER, bands[band])));
        Dct.of(BANDS, Norm.ORTHO).forward(bands);
        return Arrays.copyOf(bands, COEFFICIENTS);
    }

    private static double[] mixed(double[][] channels) {
        double[] mean = new double[channels[0].length];
        for (double[] channel : channels) {
            Arrays.setAll(mean, i -> mean[i] + channel[i] / channels.length);
        }
        return mean;
    }
}
