package dev.metagen.examples;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** The samples of a WAV file. They are read as floats, so loud ones are not clipped, and quiet ones not rounded away. */
final class Audio implements Closeable {
    private static final int MAX_CHANNELS = 256;

    private final Path file;
    private final AudioInputStream floats;

    private Audio(Path file, AudioInputStream floats) {
        this.file = file;
        this.floats = floats;
    }

    static Audio open(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file);
        try {
            AudioInputStream stored = AudioSystem.getAudioInputStream(new Rewindable(channel));
            AudioFormat format = stored.getFormat();
            float rate = format.getSampleRate();
            int channels = format.getChannels();
            if (channels > MAX_CHANNELS || !(rate > 0)) {
                throw new UnsupportedAudioFileException("it has " + channels + " channels at " + rate + " Hz");
            }
            AudioFormat wanted = new AudioFormat(
                    AudioFormat.Encoding.PCM_FLOAT, rate, Float.SIZE, channels, Float.BYTES * channels, rate, true);
            // A-law and mu-law convert only to integers.
            AudioInputStream linear = AudioSystem.isConversionSupported(wanted, format)
                    ? stored
                    : AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, stored);
            return new Audio(file, AudioSystem.getAudioInputStream(wanted, linear));
        } catch (IOException | UnsupportedAudioFileException | RuntimeException e) {
            channel.close();
            throw new IOException(
                    "Cannot read " + file + ": " + e.getMessage() + ". Name an uncompressed WAV file of up to "
                            + MAX_CHANNELS + " channels.",
                    e);
        }
    }

    double rate() {
        return floats.getFormat().getSampleRate();
    }

    int channels() {
        return floats.getFormat().getChannels();
    }

    /** Reads the next so many samples of each channel, or those that are left. */
    double[][] read(int count) throws IOException {
        FloatBuffer values = ByteBuffer.wrap(floats.readNBytes(count * channels() * Float.BYTES))
                .asFloatBuffer();
        double[][] channels = new double[channels()][values.limit() / channels()];
        for (int i = 0; i < channels[0].length * channels.length; i++) {
            if (!Float.isFinite(values.get(i))) {
                throw new IOException(file + " has a sample that is " + values.get(i) + ". Repair the file.");
            }
            channels[i % channels.length][i / channels.length] = values.get(i);
        }
        return channels;
    }

    @Override
    public void close() throws IOException {
        floats.close();
    }

    /** The JDK's readers try a file in turn, and rewind it. Their own buffer cannot go back over a long chunk. */
    private static final class Rewindable extends FilterInputStream {
        private final FileChannel channel;
        private long mark;

        Rewindable(FileChannel channel) {
            super(Channels.newInputStream(channel));
            this.channel = channel;
        }

        @Override
        public boolean markSupported() {
            return true;
        }

        @Override
        public synchronized void mark(int limit) {
            try {
                mark = channel.position();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public synchronized void reset() throws IOException {
            channel.position(mark);
        }
    }
}
