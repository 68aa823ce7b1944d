package dev.metagen.internal.stft;

/**
 * Where the frames of a signal lie.
 *
 * @param length the samples in a frame
 * @param hop the samples from the start of one frame to the start of the next
 * @param margin the zeros that count as part of the signal at each of its ends
 */
public record Framing(int length, int hop, int margin) {
    /** How many whole frames a signal has. */
    public int frames(int samples) {
        long spare = samples + 2L * margin - length;
        return spare < 0 ? 0 : Math.toIntExact(1 + spare / hop);
    }

    /** The index of a frame's first sample. It is negative if the frame starts in the margin. */
    long start(int frame) {
        return (long) frame * hop - margin;
    }

    /** The first frame that does not end before a sample. */
    int firstAt(int sample) {
        return (int) Math.max(0, Math.floorDiv((long) sample + margin - length, hop) + 1);
    }

    /** How many of a signal's frames start before a sample. */
    int startedBefore(int sample, int frames) {
        return (int) Math.min(frames, (sample - 1L + margin + hop) / hop);
    }
}
