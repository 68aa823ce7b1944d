package dev.metagen.verifier.check;

import dev.metagen.verifier.definition.Matrix;
import dev.metagen.verifier.definition.PassDefinitions;
import dev.metagen.verifier.definition.Wide;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.proof.PassProof;
import dev.metagen.verifier.run.Bytecode;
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
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Shows that one of the runtime's passes repeats one linear step, and runs a few steps against its definition. */
public final class PassCheck {
    private static final int BLOCKS = 2;

    private final String name;
    private final Classes.Call call;
    private final PassSpec spec;
    private final DataType type;
    private final Direction direction;
    private final int sign;
    private final Formula step;

    public PassCheck(Classes classes, Bytecode code, PassSpec spec, Routine routine) {
        Entry entry = spec.entries(routine).get(0);
        this.name = code.name() + "." + entry;
        this.call = classes.method(code.name(), entry);
        this.step = Fault.blaming(name, () -> PassProof.read(code, spec, routine));
        this.spec = spec;
        this.type = routine.type();
        this.direction = routine.direction();
        this.sign = direction == Direction.FORWARD ? -1 : 1;
    }

    /** Returns the relative RMS error. */
    public double run() {
        return switch (spec.pass()) {
            case FFT_LEAF -> leaf(spec.fixedCount() > 0 ? spec.fixedCount() : 2 * spec.lanes(type) + 1);
            case FFT_COMBINE, FFT_SPREAD_COMBINE ->
                combine(spec.fixedCount() > 0 ? spec.fixedCount() : 2 * spec.lanes(type));
            case FFT_WHOLE -> whole(spec.radix(), spec.fixedCount());
            case WALSH_COLUMNS -> walsh(spec.radix(), 2 * spec.cells(type), 2 * spec.cells(type), BLOCKS);
            case WALSH_RUNS -> walsh(spec.radix() * spec.cells(type), 1, BLOCKS);
            default -> new TrackCheck(name, call, spec, type, direction).run();
        };
    }

    /** A fixed count makes the smallest call too long for its basis vectors, so the formula of one step meets them. */
    private void checkStep(UnaryOperator<Wide[]> definition, double[] table) {
        int cells = step.results().size();
        Wide[][] columns = new Wide[cells][];
        Arrays.setAll(
                columns,
                input -> definition.apply(IntStream.range(0, cells)
                        .mapToObj(cell -> cell == input ? Wide.ONE : Wide.ZERO)
                        .toArray(Wide[]::new)));
        Subject subject = new Subject(
                name,
                type,
                signal -> step.apply(LongStream.concat(LongStream.of(signal), LongStream.of(Cells.of(table)))
                        .toArray()));
        new RealCheck(subject, cells)
                .linear(new Matrix(cells, cells, (output, input) -> columns[input][output]), false);
    }

    private double leaf(int count) {
        checkStep(
                PassDefinitions.fftLeaf(
                        spec.radix(), sign, IntStream.range(0, spec.lanes(type)).toArray()),
                new double[0]);
        int[] columnAt = new int[count];
        int[] starts = new int[1 + count];
        for (int row = 0; row < count; row++) {
            columnAt[row] = Math.floorMod(1 - row, count);
            starts[1 + columnAt[row]] = 2 * spec.radix() * row;
        }
        return new RealCheck(subject(false, starts, 1, count), 2 * spec.radix() * count)
                .repeating(PassDefinitions.fftLeaf(spec.radix(), sign, columnAt));
    }

    private double combine(int count) {
        double[][][] ofStep = factors(spec.radix(), spec.lanes(type));
        checkStep(PassDefinitions.fftCombine(spec.radix(), sign, ofStep), layOut(ofStep));
        double[][][] factors = factors(spec.radix(), count);
        return checkInAndOutOfPlace(
                PassDefinitions.fftCombine(spec.radix(), sign, factors),
                BLOCKS * spec.radix() * count,
                table(factors),
                count,
                BLOCKS);
    }

    private double whole(int radix, int count) {
        double[][][] factors = factors(count, radix);
        UnaryOperator<Wide[]> leaf =
                PassDefinitions.fftLeaf(radix, sign, IntStream.range(0, count).toArray());
        UnaryOperator<Wide[]> combine = PassDefinitions.fftCombine(count, sign, factors);
        UnaryOperator<Wide[]> both = cells -> combine.apply(leaf.apply(cells));
        checkStep(both, layOut(factors));
        return checkInAndOutOfPlace(both, radix * count, table(factors));
    }

    /** Random twiddles, by row and column. */
    private double[][][] factors(int rows, int columns) {
        Random random = new Random(rows);
        double[][][] factors = new double[rows][columns][];
        Arrays.fill(factors[0], new double[] {1, 0});
        for (int j = 1; j < rows; j++) {
            Arrays.setAll(factors[j], k -> RealCheck.randomCells(random, type, 2));
        }
        return factors;
    }

    private double[] layOut(double[][][] factors) {
        int lanes = spec.lanes(type);
        double[] cells = new double[2 * (factors.length - 1) * factors[0].length];
        for (int j = 1; j < factors.length; j++) {
            for (int k = 0; k < factors[j].length; k++) {
                int place = (k / lanes * (factors.length - 1) + j - 1) * lanes + k % lanes;
                System.arraycopy(factors[j][k], 0, cells, 2 * place, 2);
            }
        }
        return spec.spreadsTwiddles() ? spread(cells, 2 * lanes) : cells;
    }

    private Object table(double[][][] factors) {
        double[] table = layOut(factors);
        return GuardedArray.contiguous(type, 0, table.length)
                .fill(Cells.of(table), 0)
                .array();
    }

    private static double[] spread(double[] cells, int inVector) {
        double[] spread = new double[2 * cells.length];
        for (int cell = 0; cell < cells.length; cell++) {
            int place = cell + cell / inVector * inVector;
            spread[place] = cells[cell & ~1];
            spread[place + inVector] = cell % 2 == 0 ? -cells[cell + 1] : cells[cell];
        }
        return spread;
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
            return new RealCheck(subject, definition.inputs()).linear(definition, false);
        }
        UnaryOperator<long[]> sums = signal -> Stream.of(
                        definition.apply(Arrays.stream(signal).asDoubleStream().toArray()))
                .mapToLong(sum -> (long) sum.high())
                .toArray();
        IntegerCheck.run(List.of(subject), definition.inputs(), sums, Short.MIN_VALUE, Short.MAX_VALUE);
        return 0;
    }

    private double checkInAndOutOfPlace(UnaryOperator<Wide[]> definition, int points, Object... rest) {
        return new RealCheck(List.of(subject(true, rest), subject(false, rest)), 2 * points).repeating(definition);
    }

    private Subject subject(boolean inPlace, Object... rest) {
        int dstOffset = GuardedArray.OFFSET + (inPlace ? 0 : 2);
        return new Subject(name, type, signal -> {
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
    }
}
