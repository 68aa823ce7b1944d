package dev.metagen.internal.memory;

/**
 * Finds where in a work array the scratch should start, so that vectors do not straddle cache lines. Java aligns an array to 8 bytes only,
 * and does not tell its address. So now and then some real calls try each start, and are timed. The search is repeated because the
 * garbage collector may move the array. No result depends on the start.
 */
final class Alignment {
    /** A caller may take turns between a few kinds of call, so each start gets several, and the fastest counts. */
    static final int CALLS_FOR_START = 4;

    /** Between two searches come at least this much work, and this many calls for each one in a search. */
    private static final long PAUSE_NANOS = 20_000_000;

    private static final int PAUSE_CALLS = 10;

    /** A new start must take less than this share of the time, or the gain may be noise. */
    private static final double CLEAR_GAIN = 0.98;

    private final long[] fastest;
    private int best;

    /** The calls that the present search has timed. */
    private int timed;

    /** @param starts how many there are to try: the cells of a vector */
    Alignment(int starts) {
        fastest = new long[starts];
    }

    /** The start for the next call of a search. */
    int candidate() {
        return timed / CALLS_FOR_START;
    }

    int best() {
        return best;
    }

    /** Takes the time of a call at {@link #candidate}. Returns how many calls may run before the next one is timed. */
    int record(long nanos) {
        int start = candidate();
        fastest[start] = timed % CALLS_FOR_START == 0 ? nanos : Math.min(nanos, fastest[start]);
        if (++timed < fastest.length * CALLS_FOR_START) {
            return 0;
        }
        int winner = 0;
        for (int other = 1; other < fastest.length; other++) {
            winner = fastest[other] < fastest[winner] ? other : winner;
        }
        best = fastest[winner] < CLEAR_GAIN * fastest[best] ? winner : best;
        int pause = (int) Math.max((long) PAUSE_CALLS * timed, PAUSE_NANOS / Math.max(1, fastest[best]));
        timed = 0;
        return pause;
    }
}
