package dev.metagen.examples;

import java.util.Arrays;

/** The Hann window, for frames of interleaved channels. */
final class Hann {
    private final double[] weights;

    Hann(int length) {
        weights = new double[length];
        Arrays.setAll(weights, i -> (1 - Math.cos(2 * Math.PI * (i + 0.5) / length)) / 2);
    }

    /** First takes away each channel's mean, whose side lobes could pass for tones, or hide them. */
    void apply(double[] samples, int offset, int channels) {
        double total = Arrays.stream(weights).sum();
        for (int start = offset; start < offset + channels; start++) {
            // Counted from the first sample, a constant signal leaves no rounding error.
            double first = samples[start];
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * (samples[start + i * channels] - first);
            }
            for (int i = 0; i < weights.length; i++) {
                samples[start + i * channels] = weights[i] * (samples[start + i * channels] - first - sum / total);
            }
        }
    }
}
