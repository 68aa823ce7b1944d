package dev.metagen.verifier.check;

import static java.util.Objects.requireNonNull;

import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.GuardedArray;
import dev.metagen.verifier.spec.Buffer;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.Routine;
import dev.metagen.verifier.spec.UserSpec;
import dev.metagen.verifier.spec.VerificationFailure;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs an unrolled kernel beside its original. */
public final class UserCheck {
    private final String name;
    private final UserSpec spec;
    private final Entry entry;
    private final Classes.Call kernel;
    private final Classes.Call original;
    private final double tolerance;

    /** The largest value that the original leaves in each cell on random input. */
    private final Map<String, double[]> scales = new HashMap<>();

    private double largest;
    private double squaredError;
    private double energy;
    private int compared;

    public UserCheck(Classes classes, String className, UserSpec spec, Routine routine, Classes.Call original) {
        this.spec = spec;
        this.entry = spec.entries(routine).get(0);
        this.name = className + "." + entry;
        this.kernel = classes.method(className, entry);
        this.original = original;
        int cells = entry.buffers().stream().mapToInt(Buffer::length).sum();
        tolerance = 16.0 * (2 + Integer.SIZE - Integer.numberOfLeadingZeros(cells));
    }

    /** Returns the relative RMS difference on random input. */
    public double run() {
        List<Trial> random = Trial.random();
        random.forEach(this::measure);
        compareAll(random, Harness.COLUMNS);
        double error = energy == 0 ? 0 : Math.sqrt(squaredError / energy);
        compareAll(Trial.basis(new UserArguments(spec, random.get(0), random.get(0)).cells()), Harness.COLUMNS);
        compareAll(Trial.extreme(spec.strict()), Harness.COLUMNS);
        if (spec.vector()) {
            compareAll(random, Entry.CROWDED_COLUMNS);
        }
        if (compared == 0) {
            throw new VerificationFailure(name + " cannot be verified: the original divides by zero on every input.");
        }
        return error;
    }

    private void measure(Trial trial) {
        Map<String, Object> before = new UserArguments(spec, trial, trial).arrays();
        expected(trial, trial).forEach((array, cells) -> {
            double[] scale = scales.computeIfAbsent(array, key -> new double[Array.getLength(cells)]);
            Object input = before.get(array);
            for (int i = 0;
                    DataType.of(cells.getClass()).isFloating() && i < Math.min(scale.length, Array.getLength(cells));
                    i++) {
                double value = Math.abs(Array.getDouble(cells, i));
                if (Double.isFinite(value)
                        && (input == null
                                || i >= Array.getLength(input)
                                || Cells.get(input, i) != Cells.get(cells, i))) {
                    scale[i] = Math.max(scale[i], value);
                    largest = Math.max(largest, value);
                }
            }
        });
    }

    /** Empty where the original divides by zero, and so has no result. */
    private Map<String, Object> expected(Trial trial, Trial scalars) {
        try {
            return new UserArguments(spec, trial, scalars).after(original);
        } catch (Classes.Thrown e) {
            if (e.getCause() instanceof ArithmeticException) {
                return Map.of();
            }
            throw failure(trial, "the original threw " + e.getMessage());
        }
    }

    private void compareAll(List<Trial> trials, int columns) {
        for (int index = 0; index < trials.size(); index += spec.vector() ? columns : 1) {
            Trial trial = trials.get(index);
            try {
                if (spec.vector()) {
                    compareColumns(IntStream.range(index, index + columns)
                            .mapToObj(i -> trials.get(i % trials.size()))
                            .toList());
                } else {
                    Map<String, Object> expected = expected(trial, trial);
                    compare(
                            trial,
                            expected,
                            expected.isEmpty() ? expected : new UserArguments(spec, trial, trial).after(kernel));
                }
            } catch (Classes.Thrown | Fault e) {
                throw failure(trial, "the kernel failed: " + e.getMessage());
            }
        }
    }

    /** Each trial is one column. They share the first one's scalar parameters. */
    private void compareColumns(List<Trial> trials) {
        List<UserArguments> columns = trials.stream()
                .map(trial -> new UserArguments(spec, trial, trials.get(0)))
                .toList();
        Map<String, Object> arguments = new HashMap<>();
        Map<Buffer, GuardedArray> matrices = new HashMap<>();
        for (int i = 0; i < entry.buffers().size(); i++) {
            Buffer buffer = spec.entry().buffers().get(i);
            Buffer.Addressing at = entry.buffers().get(i).addressing();
            arguments.put(buffer.name(), columns.get(0).get(buffer.name()));
            if (!buffer.isScalar()) {
                long[] cells = new long[buffer.length() * columns.size()];
                Arrays.setAll(cells, cell -> {
                    UserArguments column = columns.get(cell % columns.size());
                    return Cells.get(column.get(buffer.name()), column.offset(buffer) + cell / columns.size());
                });
                GuardedArray matrix = GuardedArray.contiguous(buffer.type(), GuardedArray.OFFSET + i, cells.length)
                        .fill(cells, 0);
                matrices.put(buffer, matrix);
                arguments.putAll(Map.of(
                        buffer.name(),
                        matrix.array(),
                        at.offset(),
                        GuardedArray.OFFSET + i,
                        at.stride(),
                        columns.size()));
            }
        }
        kernel.with(entry.parameters().stream()
                .map(parameter -> arguments.get(parameter.name()))
                .toArray());
        matrices.forEach((buffer, matrix) -> {
            matrix.checkGuards(buffer.name());
            long[] cells = matrix.contents();
            for (int cell = 0; cell < cells.length; cell++) {
                UserArguments column = columns.get(cell % columns.size());
                Cells.set(column.get(buffer.name()), column.offset(buffer) + cell / columns.size(), cells[cell]);
            }
        });
        for (int column = 0; column < columns.size(); column++) {
            Map<String, Object> actual = columns.get(column).arrays();
            Map<String, Object> expected = new HashMap<>(expected(trials.get(column), trials.get(0)));
            expected.keySet().retainAll(actual.keySet());
            compare(trials.get(column), expected, actual);
        }
    }

    private void compare(Trial trial, Map<String, Object> expected, Map<String, Object> actual) {
        if (!expected.keySet().equals(actual.keySet())) {
            throw failure(trial, "the kernel gives " + actual.keySet() + ", but the original " + expected.keySet());
        }
        expected.forEach((array, wanted) -> {
            Object found = requireNonNull(actual.get(array));
            if (Array.getLength(found) != Array.getLength(wanted)) {
                throw failure(
                        trial,
                        array + " has " + Array.getLength(found) + " cells, but " + Array.getLength(wanted)
                                + " in the original");
            }
            for (int i = 0; i < Array.getLength(wanted); i++) {
                if (!agrees(array, i, wanted, found)) {
                    throw failure(
                            trial,
                            "output " + i + " of " + array + " is " + Array.get(found, i) + ", but the original gives "
                                    + Array.get(wanted, i));
                }
            }
            compared++;
        });
    }

    private boolean agrees(String array, int index, Object wanted, Object found) {
        DataType type = DataType.of(wanted.getClass());
        boolean same = Cells.get(wanted, index) == Cells.get(found, index);
        double[] scale = scales.getOrDefault(array, new double[0]);
        if (spec.strict() || !type.isFloating() || !Double.isFinite(Array.getDouble(wanted, index))) {
            return same;
        }
        double value = Array.getDouble(wanted, index);
        double error = Array.getDouble(found, index) - value;
        double own = index < scale.length ? scale[index] : 0;
        squaredError += error * error;
        energy += own > 0 ? value * value : 0;
        double slack = tolerance * type.roundoff();
        // An output that is only ever the rounding error of larger ones is measured against those.
        return Math.abs(error) <= slack * Math.max(Math.abs(value), own > slack * largest ? own : largest);
    }

    private VerificationFailure failure(Trial trial, String what) {
        return new VerificationFailure(name + ", on " + trial.name() + ": " + what + ".");
    }
}
