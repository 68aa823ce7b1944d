package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MfccTest {
    /**
     * The values are librosa's {@code mfcc(S=power_to_db(melspectrogram(y=y, sr=44100, n_fft=1024, hop_length=256, n_mels=40), top_db=None),
     * n_mfcc=13)}, for the mean y of the two channels.
     */
    @Test
    void aChirpHasLibrosasCoefficients(@TempDir Path folder) throws Exception {
        List<double[]> frames = new ArrayList<>();
        Mfcc.analyse(
                Wavs.write(folder, true, 0, 2, 3000, (time, channel) -> channel * Wavs.tone(2e5 * time, time)),
                frames::add);
        assertThat(frames).hasSize(12);
        assertThat(frames.get(0))
                .containsExactly(
                        new double[] {
                            -193.155, 257.457, -96.840, -13.473, 33.680, -12.338, -14.023, 13.576, -2.483, -9.367,
                            7.808, -1.418, -3.772
                        },
                        within(0.002));
        assertThat(frames.get(5))
                .containsExactly(
                        new double[] {
                            -468.938, -191.240, 93.602, 10.316, -74.759, 85.813, -61.665, 31.931, -15.858, 15.030,
                            -20.589, 24.082, -22.641
                        },
                        within(0.002));
        assertThat(frames.get(11))
                .containsExactly(
                        new double[] {
                            -260.204, -63.740, 43.920, -31.357, 24.050, -19.296, 15.368, -12.160, 9.300, -6.880, 4.689,
                            -2.885, 1.251
                        },
                        within(0.002));
    }
}
