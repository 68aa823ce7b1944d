package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlurTest {
    @ParameterizedTest
    @CsvSource({"37, 50, 2", "1, 9, 1.5", "64, 33, 30"})
    void isTheSumOverTheMirroredImage(int width, int height, double deviation, @TempDir Path folder) throws Exception {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(width);
        IntStream.range(0, width * height).forEach(i -> image.setRGB(i % width, i / width, random.nextInt()));
        Path source = folder.resolve("noise.png");
        Path target = folder.resolve("blurred.png");
        Images.writePng(image, source);
        Blur.main(new String[] {source.toString(), Double.toString(deviation), target.toString()});

        BufferedImage blurred = ImageIO.read(target.toFile());
        for (int x : new int[] {0, width / 2, width - 1}) {
            for (int y : new int[] {0, height / 3, height - 1}) {
                for (int band = 0; band < 3; band++) {
                    assertThat(blurred.getRaster().getSampleDouble(x, y, band))
                            .isCloseTo(weightedMean(image, x, y, band, deviation), within(0.55));
                }
            }
        }
    }

    @Test
    void aTransparentPixelTintsNoOther() {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0xFFFF0000);
        image.setRGB(1, 0, 0x0000FF00);
        assertThat(Blur.blurred(image, 1).getRGB(1, 0) & 0xFFFFFF).isEqualTo(0xFF0000);
    }

    private static double weightedMean(BufferedImage image, int x, int y, int band, double deviation) {
        int reach = (int) (6 * deviation);
        double sum = 0;
        for (int dx = -reach; dx <= reach; dx++) {
            for (int dy = -reach; dy <= reach; dy++) {
                sum += Math.exp(-(dx * dx + dy * dy) / (2 * deviation * deviation))
                        * image.getRaster()
                                .getSample(
                                        mirrored(x + dx, image.getWidth()), mirrored(y + dy, image.getHeight()), band);
            }
        }
        return sum / (2 * Math.PI * deviation * deviation);
    }

    private static int mirrored(int index, int length) {
        int wrapped = Math.floorMod(index, 2 * length);
        return Math.min(wrapped, 2 * length - 1 - wrapped);
    }
}
