package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrogramTest {
    private static final double BIN = (double) Wavs.RATE / Spectrogram.FRAME;

    /** The longer one has more frames than the picture has columns. */
    @ParameterizedTest
    @CsvSource({"100000, 2, 196", "2200000, 1, 2149"})
    void showsAToneAndThenAQuieterOne(int samples, int channels, int width, @TempDir Path folder) throws Exception {
        double middle = samples / 2.0 / Wavs.RATE;
        Path sound = Wavs.write(
                folder,
                true,
                0,
                channels,
                samples,
                (time, channel) -> (1 - 2 * channel)
                        * (time < middle ? Wavs.tone(40 * BIN, time) : Wavs.tone(300 * BIN, time) / 10));
        Path file = folder.resolve("picture.png");
        Spectrogram.main(new String[] {sound.toString(), file.toString()});

        BufferedImage picture = ImageIO.read(file.toFile());
        assertThat(picture.getWidth()).isEqualTo(width);
        assertThat(picture.getHeight()).isEqualTo(513);
        // The first frame is centred on the first sample, and so is half empty.
        for (int x : new int[] {1, width / 2 - 3}) {
            assertThat(new int[] {level(picture, x, 40), level(picture, x, 300)})
                    .containsExactly(255, 0);
        }
        // 20 dB is a quarter of the range.
        for (int x : new int[] {width / 2 + 3, width - 4}) {
            assertThat(new int[] {level(picture, x, 40), level(picture, x, 300)})
                    .containsExactly(0, 191);
        }
    }

    private static int level(BufferedImage picture, int x, int bin) {
        return picture.getRaster().getSample(x, picture.getHeight() - 1 - bin, 0);
    }
}
