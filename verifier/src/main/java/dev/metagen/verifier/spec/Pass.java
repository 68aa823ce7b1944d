package dev.metagen.verifier.spec;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The loops over small kernels from which the runtime composes long transforms. Offsets count cells.
 *
 * <p>A pass with tracks applies one small linear map at each of {@code steps} steps along them. Its inverse method
 * applies the transposed map, from the targets to the sources.
 */
public enum Pass implements Keyword {
    /**
     * For each column i of the row-major radix x count complex matrix at {@code src}, writes the column's DFT to
     * consecutive cells from {@code dst[dstOffset + starts[first + i]]}. A vector must not be longer than a row.
     */
    FFT_LEAF,
    /**
     * For each of {@code blocks} consecutive radix x count complex matrices, multiplies rows 1 and up by twiddles and
     * replaces each column by its DFT. The table holds, for each group of columns that fills a vector, the factors of
     * row 1, then of row 2, and so on. {@code src} may be {@code dst}.
     */
    FFT_COMBINE,
    /**
     * As {@link #FFT_COMBINE}, from a table twice the size that needs no shuffles. Each vector of factors is spread over
     * two: re and re of each, and then -im and im.
     */
    FFT_SPREAD_COMBINE,
    /** A leaf of radix x count, and then the combine of count x radix, with all data in vector registers. */
    FFT_WHOLE,
    /** For each of {@code blocks} consecutive radix x count matrices, replaces each column by its Walsh transform. */
    WALSH_COLUMNS,
    /** Replaces each of {@code blocks} consecutive runs of radix vectors by its Walsh transform. */
    WALSH_RUNS,
    /** Turns bins a and b into a - p and b + conj(p), where p = w (a - conj(b)). */
    REAL_UNTANGLE,
    /** As {@link #REAL_UNTANGLE}, and then writes re - im and re + im of each bin. */
    HARTLEY_UNTANGLE,
    /**
     * With p = u (a + conj(b)) and q = v (a - conj(b)), writes re and -im of p + q, then of exp(-pi i / 4) conj(p - q). Of u, which has magnitude 1, the table holds only the imaginary part.
     */
    DCT_UNTANGLE,
    /** Sends the even samples one way and the odd samples the other. */
    DCT_SHUFFLE,
    /** Multiplies complex numbers. */
    MULTIPLY,
    /** Interleaves two arrays. */
    ZIP;

    /** The part that a track plays in the forward direction. */
    public enum Role {
        SOURCE,
        TARGET,
        TABLE
    }

    /**
     * A walk through an array. Step k takes the cells from {@code start + k * step} on.
     *
     * @param step its magnitude is the number of cells
     */
    public record Track(Role role, String array, String start, int step) {
        public int width() {
            return Math.abs(step);
        }
    }

    /** Empty for the passes that work on matrices. */
    public List<Track> tracks() {
        return switch (this) {
            case REAL_UNTANGLE ->
                tracks("src low 2, src high -2", "dst dstLow 2, dst dstHigh -2", "table wRe 1, table wIm 1");
            case HARTLEY_UNTANGLE ->
                tracks(
                        "src low 2, src high -2",
                        "dst first 1, dst last -1, dst below -1, dst above 1",
                        "table wRe 1, table wIm 1");
            case DCT_UNTANGLE ->
                tracks(
                        "src low 2, src high -2",
                        "dst first 1, dst last -1, dst below -1, dst above 1",
                        "table uIm 1, table vRe 1, table vIm 1");
            case DCT_SHUFFLE -> tracks("src pairs 2", "dst evens 1, dst odds -1", "");
            case MULTIPLY -> tracks("src srcOffset 2", "dst dstOffset 2", "table tableOffset 2");
            case ZIP -> tracks("re reOffset 1, im imOffset 1", "dst dstOffset 2", "");
            default -> List.of();
        };
    }

    private static List<Track> tracks(String... byRole) {
        List<Track> tracks = new ArrayList<>();
        for (Role role : Role.values()) {
            for (String track : byRole[role.ordinal()].split(", ", -1)) {
                String[] words = track.split(" ", -1);
                if (!track.isEmpty()) {
                    tracks.add(new Track(role, words[0], words[1], Integer.parseInt(words[2])));
                }
            }
        }
        return tracks;
    }

    /** The array and int parameters, for arrays of the given type. */
    List<Entry.Parameter> parameters(Class<?> array) {
        Set<Entry.Parameter> parameters = new LinkedHashSet<>();
        for (Track track : tracks()) {
            parameters.add(new Entry.Parameter(array, track.array()));
            parameters.add(new Entry.Parameter(int.class, track.start()));
        }
        String others = switch (this) {
            case FFT_LEAF -> "src[] srcOffset dst[] dstOffset starts first count";
            case FFT_WHOLE -> "src[] srcOffset dst[] dstOffset twiddles[]";
            case FFT_COMBINE, FFT_SPREAD_COMBINE -> "src[] srcOffset dst[] dstOffset twiddles[] count blocks";
            case WALSH_COLUMNS -> "data[] offset count blocks";
            case WALSH_RUNS -> "data[] offset blocks";
            default -> "steps";
        };
        for (String word : others.split(" ", -1)) {
            Class<?> type = word.endsWith("[]") ? array : word.equals("starts") ? int[].class : int.class;
            parameters.add(new Entry.Parameter(type, word.replace("[]", "")));
        }
        return List.copyOf(parameters);
    }
}
