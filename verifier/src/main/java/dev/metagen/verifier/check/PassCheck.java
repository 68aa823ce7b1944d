package dev.metagen.verifier.check;

import dev.metagen.verifier.definition.Matrix;
import dev.metagen.verifier.definition.PassDefinitions;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.GuardedArray;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Direction;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.PassSpec;
import dev.metagen.verifier.spec.Routine;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Runs one of the runtime's matrix passes, for a few steps of its loops, against its definition. */
public final class PassCheck {
    private static final int BLOCKS = 2;

    private final String name;
    private final Classes.Call call;
    private final PassSpec spec;
    private final DataType type;
    private final Direction direction;
    private final int sign;

    public PassCheck(Classes classes, String className, PassSpec spec, Routine routine) {
        Entry entry = spec.entries(routine).get(0);
        this.name = className + "." + entry;
        this.call = classes.method(className, entry);
        this.spec = spec;
        this.type = routine.type();
        this.direction = routine.direction();
        this.sign = direction == Direction.FORWARD ? -1 : 1;
    }

    /** Returns the relative RMS error. */
    public double run() {
        return switch (spec.pass()) {
            case FFT_LEAF -> leaf(2 * spec.lanes(type) + 1);
            case FFT_COMBINE -> combine(2 * spec.lanes(type));
            case WALSH_COLUMNS -> walsh(spec.radix(), 2 * spec.cells(type), 2 * spec.cells(type), BLOCKS);
            case WALSH_RUNS -> walsh(spec.radix() * spec.cells(type), 1, BLOCKS);
            default -> new TrackCheck(name, call, spec, type, direction).run();
        };
    }

    private double leaf(int count) {
        int[] columnAt = new int[count];
        int[] starts = new int[count];
        for (int row = 0; row < count; row++) {
            columnAt[row] = Math.floorMod(1 - row, count);
            starts[columnAt[row]] = 2 * spec.radix() * row;
        }
        return check(PassDefinitions.fftLeaf(spec.radix(), sign, columnAt), false, starts, count);
    }

    private double combine(int count) {
        int radix = spec.radix();
        int lanes = spec.lanes(type);
        Random random = new Random(radix);
        double[][][] factors = new double[radix][count][];
        double[] cells = new double[2 * (radix - 1) * count];
        Arrays.fill(factors[0], new double[] {1, 0});
        for (int j = 1; j < radix; j++) {
            for (int k = 0; k < count; k++) {
                factors[j][k] = RealCheck.randomCells(random, type, 2);
                int place = (k / lanes * (radix - 1) + j - 1) * lanes + k % lanes;
                System.arraycopy(factors[j][k], 0, cells, 2 * place, 2);
            }
        }
        Object table = GuardedArray.contiguous(type, 0, cells.length)
                .fill(Cells.of(cells), 0)
                .array();
        Matrix definition = PassDefinitions.fftCombine(radix, sign, BLOCKS, factors);
        return Math.max(check(definition, true, table, count, BLOCKS), check(definition, false, table, count, BLOCKS));
    }

    private double walsh(int length, int count, Object... rest) {
        Matrix definition = PassDefinitions.walshColumns(length, count, BLOCKS);
        Subject subject = new Subject(name, type, signal -> {
            GuardedArray data = GuardedArray.contiguous(type, GuardedArray.OFFSET, signal.length)
                    .fill(signal, 0);
            call.with(Stream.concat(Stream.of(data.array(), GuardedArray.OFFSET), Stream.of(rest))
                    .toArray());
            data.checkGuards("data");
            return data.contents();
        });
        if (type.isFloating()) {
            return new RealCheck(subject, definition.inputs()).linear(definition);
        }
        UnaryOperator<long[]> sums = signal -> Stream.of(
                        definition.apply(Arrays.stream(signal).asDoubleStream().toArray()))
                .mapToLong(sum -> (long) sum.high())
                .toArray();
        IntegerCheck.run(subject, definition.inputs(), sums, Short.MIN_VALUE, Short.MAX_VALUE);
        return 0;
    }

    private double check(Matrix definition, boolean inPlace, Object... rest) {
        int dstOffset = GuardedArray.OFFSET + (inPlace ? 0 : 2);
        Subject subject = new Subject(name, type, signal -> {
            GuardedArray src = GuardedArray.contiguous(type, GuardedArray.OFFSET, signal.length)
                    .fill(signal, 0);
            GuardedArray dst = inPlace ? src : GuardedArray.contiguous(type, dstOffset, signal.length);
            call.with(
                    Stream.concat(Stream.of(src.array(), GuardedArray.OFFSET, dst.array(), dstOffset), Stream.of(rest))
                            .toArray());
            src.checkGuards("src");
            dst.checkGuards("dst");
            if (!inPlace && !Arrays.equals(src.contents(), signal)) {
                throw new Fault("wrote to src");
            }
            return dst.contents();
        });
        return new RealCheck(subject, definition.inputs()).linear(definition);
    }
}
