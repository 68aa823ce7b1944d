package dev.metagen.examples;

import dev.metagen.Dct;
import dev.metagen.Shape;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.concurrent.ForkJoinPool;

/**
 * Blurs an image with a Gaussian, in a time that does not depend on the radius. A cosine transform sees the image mirrored at its
 * edges, so nothing bleeds in from the other side.
 */
public final class Blur {
    /** Red, green, blue and alpha. */
    private static final int BANDS = 4;

    private Blur() {}

    /** Takes the name of an image, the standard deviation in pixels, and the name of the result. */
    public static void main(String[] arguments) {
        Program.run(arguments, "Blur IMAGE PIXELS FILE.png", () -> {
            if (!arguments[1].matches("\\d{1,9}(\\.\\d+)?")) {
                throw new IllegalArgumentException("PIXELS must be a number such as 2.5, but is " + arguments[1] + ".");
            }
            Images.writePng(
                    blurred(Images.read(Path.of(arguments[0])), Double.parseDouble(arguments[1])),
                    Path.of(arguments[2]));
        });
    }

    static BufferedImage blurred(BufferedImage image, double deviation) {
        int width = image.getWidth();
        int height = image.getHeight();
        Dct dct = Dct.of(Shape.of(height, width, BANDS).along(0, 1)).using(ForkJoinPool.commonPool());
        // With its colours multiplied by alpha, a transparent pixel tints no other.
        BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D painter = result.createGraphics();
        painter.drawImage(image, 0, 0, null);
        painter.dispose();
        float[] pixels = result.getRaster().getPixels(0, 0, width, height, new float[dct.size()]);

        dct.forward(pixels);
        float[] down = response(height, deviation);
        float[] across = response(width, deviation);
        for (int cell = 0; cell < pixels.length; cell++) {
            pixels[cell] *= down[cell / BANDS / width] * across[cell / BANDS % width];
        }
        dct.inverse(pixels);

        for (int cell = pixels.length - 1; cell >= 0; cell--) {
            float most = cell % BANDS == BANDS - 1 ? 255 : pixels[cell - cell % BANDS + BANDS - 1];
            pixels[cell] = Math.max(0, Math.min(most, Math.round(pixels[cell])));
        }
        result.getRaster().setPixels(0, 0, width, height, pixels);
        return result;
    }

    /** Bin k of n has k / 2n cycles in a pixel. */
    private static float[] response(int n, double deviation) {
        float[] response = new float[n];
        for (int k = 0; k < n; k++) {
            double radians = Math.PI * k / n * deviation;
            response[k] = (float) Math.exp(-radians * radians / 2);
        }
        return response;
    }
}
