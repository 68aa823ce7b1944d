package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterTest {
    /** Moving the camera one way moves the scene the other way. */
    @ParameterizedTest
    @CsvSource({"0, 0", "7, -3", "-20, 15", "0, -1"})
    void findsTheShiftBetweenTwoViewsOfOneScene(int right, int down) {
        BufferedImage noise = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        IntStream.range(0, 200 * 200).forEach(i -> noise.setRGB(i % 200, i / 200, random.nextInt()));
        BufferedImage scene = Blur.blurred(noise, 1);
        assertThat(Register.shift(
                        scene.getSubimage(50, 50, 101, 80), scene.getSubimage(50 - right, 50 - down, 101, 80)))
                .isEqualTo(new Point(right, down));
    }

    @Test
    void imagesOfTwoSizesAreRefused() {
        BufferedImage image = new BufferedImage(9, 8, BufferedImage.TYPE_INT_RGB);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Register.shift(image, image.getSubimage(0, 0, 9, 7)))
                .withMessageContainingAll("9 x 8", "9 x 7");
    }
}
