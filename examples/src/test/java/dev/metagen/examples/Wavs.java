package dev.metagen.examples;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes WAV files byte by byte, at 44,100 samples a second. */
final class Wavs {
    static final int RATE = 44_100;

    interface Sound {
        double at(double seconds, int channel);
    }

    private Wavs() {}

    /** @param junk the bytes of a chunk before the format */
    static Path write(Path folder, boolean floats, int junk, int channels, int samples, Sound sound)
            throws IOException {
        int bytes = floats ? 4 : 2;
        int data = samples * channels * bytes;
        ByteBuffer file = ByteBuffer.allocate(52 + junk + junk % 2 + data).order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFF".getBytes(US_ASCII)).putInt(file.capacity() - 8).put("WAVEJUNK".getBytes(US_ASCII));
        file.putInt(junk)
                .put(new byte[junk + junk % 2])
                .put("fmt ".getBytes(US_ASCII))
                .putInt(16);
        file.putShort((short) (floats ? 3 : 1)).putShort((short) channels).putInt(RATE);
        file.putInt(RATE * channels * bytes)
                .putShort((short) (channels * bytes))
                .putShort((short) (8 * bytes));
        file.put("data".getBytes(US_ASCII)).putInt(data);
        for (int i = 0; i < samples * channels; i++) {
            int sample = i / channels;
            double value = sound.at((double) sample / RATE, i % channels);
            if (floats) {
                file.putFloat((float) value);
            } else {
                file.putShort((short) Math.round(Short.MAX_VALUE * value));
            }
        }
        return Files.write(folder.resolve("sound.wav"), file.array());
    }

    static double tone(double hertz, double seconds) {
        return Math.sin(2 * Math.PI * hertz * seconds);
    }
}
