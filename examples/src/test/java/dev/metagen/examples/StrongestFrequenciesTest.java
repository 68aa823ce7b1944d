package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrongestFrequenciesTest {
    @ParameterizedTest
    @CsvSource({"44100, 16, 1, 44100", "48000, 24, 2, 20000", "8000, 8, 1, 3000"})
    void findsTwoTones(int rate, int bits, int channels, int frames, @TempDir Path folder) throws Exception {
        ByteBuffer bytes = ByteBuffer.allocate(frames * channels * bits / 8);
        for (int i = 0; i < frames * channels; i++) {
            double angle = 2 * Math.PI * (i / channels) / rate;
            int sample = (int) (Integer.MAX_VALUE * (0.2 * Math.sin(440 * angle) + 0.6 * Math.sin(1234 * angle)));
            bytes.put(ByteBuffer.allocate(4).putInt(sample).array(), 0, bits / 8);
        }
        File file = folder.resolve("tones.wav").toFile();
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(bytes.array()),
                        new AudioFormat(rate, bits, channels, true, true),
                        frames),
                AudioFileFormat.Type.WAVE,
                file);
        assertThat(strongest(file.toPath())).containsExactly(new double[] {1234, 440}, within(0.5));
    }

    /** A second channel is in opposite phase. */
    @ParameterizedTest
    @CsvSource({
        "1.6, 0, 0, true, 1",
        "30000, 0, 0, true, 1",
        "2e-5, 0, 0, true, 1",
        "1e-20, 0, 0, true, 2",
        "1, 0, 4044, true, 1",
        "1, 0, 9000, true, 1",
        "1, 0, 9001, false, 1",
        "1, 0, 3000001, true, 2",
        "0.01, 0.02, 0, false, 1",
        "0.001, -5, 0, true, 1",
        "1, 0, 0, false, 2"
    })
    void findsThemAtAnyLevelAndInAnyLayout(
            double gain, double dc, int junk, boolean floats, int channels, @TempDir Path folder) throws Exception {
        Path file = Wavs.write(
                folder,
                floats,
                junk,
                channels,
                Wavs.RATE,
                (time, channel) ->
                        (1 - 2 * channel) * (dc + gain * (Wavs.tone(440, time) / 2 + Wavs.tone(1000, time) / 4)));
        assertThat(strongest(file)).containsExactly(new double[] {440, 1000}, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"0, 20000", "0.3, 20000", "0.3, 1", "0, 0"})
    void aConstantHasNoFrequency(double level, int samples, @TempDir Path folder) throws Exception {
        assertThat(strongest(Wavs.write(folder, true, 0, 1, samples, (time, channel) -> level)))
                .isEmpty();
    }

    @Test
    void whatIsNoSoundIsRefused(@TempDir Path folder) throws Exception {
        Path text = Files.writeString(folder.resolve("notes.wav"), "RIFF and no more");
        assertThatThrownBy(() -> strongest(text)).hasMessageContainingAll("notes.wav", "uncompressed WAV");
        Path broken = Wavs.write(folder, true, 0, 1, 100, (time, channel) -> Double.NaN);
        assertThatThrownBy(() -> strongest(broken)).hasMessageContaining("NaN");
    }

    private static double[] strongest(Path file) throws IOException {
        return StrongestFrequencies.strongest(file).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
