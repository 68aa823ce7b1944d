package dev.metagen.internal.walsh;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;

/**
 * Divides a Walsh transform of integers by its gain 2^s, where the sums themselves would wrap. With each cell written as
 * q 2^s + r, the quotient is the transform of the q, plus that of the r over 2^s. Neither of those overflows a long.
 */
public final class WideQuotients {
    private WideQuotients() {}

    /** Whether no sum of 2^shift of these cells can wrap. */
    public static boolean sumsFit(CellType<?> type, Object data, int offset, int count, int shift) {
        return Cells.integerBits(data, offset, count) + shift < Byte.SIZE * type.bytes();
    }

    /** @param work has {@code count} cells more than the engine needs */
    public static void run(
            InPlaceTransform<long[]> walsh,
            boolean inverse,
            Object data,
            int offset,
            int count,
            int shift,
            long[] work) {
        long mask = (1L << shift) - 1;
        long[] quotients = data instanceof long[] longs ? longs : null;
        // The sums of ints fit a long as they are.
        for (int i = 0; i < count; i++) {
            work[i] = Cells.getInteger(data, offset + i);
            if (quotients != null) {
                quotients[offset + i] >>= shift;
                work[i] &= mask;
            }
        }
        if (quotients != null) {
            walsh.run(inverse, quotients, offset, work, count);
        }
        walsh.run(inverse, work, 0, work, count);
        for (int i = 0; i < count; i++) {
            long floor = (quotients == null ? 0 : quotients[offset + i]) + (work[i] >> shift);
            Cells.setInteger(data, offset + i, floor < 0 && (work[i] & mask) != 0 ? floor + 1 : floor);
        }
    }
}
