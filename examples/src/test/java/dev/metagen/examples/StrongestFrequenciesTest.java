package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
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
        assertThat(StrongestFrequencies.strongest(file).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {1234, 440}, within(0.5));
    }
}
