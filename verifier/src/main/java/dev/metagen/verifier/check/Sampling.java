package dev.metagen.verifier.check;

import static java.util.Objects.requireNonNull;

import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.proof.Equivalence;
import dev.metagen.verifier.proof.Holdings;
import dev.metagen.verifier.proof.Rejections;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.spec.Buffer;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.UserSpec;
import dev.metagen.verifier.spec.VerificationFailure;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs an unrolled kernel beside its original. This checks the proof against the JVM, and all that the proof left open. */
final class Sampling {
    /** The range of data, in powers of ten, for which docs/unroll.md promises results within rounding error. */
    private static final int FLOAT_DIGITS = 30;

    private static final int DOUBLE_DIGITS = 200;

    /** Kernels of header format 1 made no such promise, and products of their data must not overflow. */
    private static final int UNSTATED_DIGITS = 9;

    private static final int FEW_TRIALS = 24;
    private static final int MAX_TRIALS = 2048;

    /** The terms that the trials of one series may compute. */
    private static final int WORK = 10_000_000;

    private final String name;
    private final UserSpec spec;
    private final Entry entry;
    private final Classes.Call kernel;
    private final Classes.Call original;
    private final List<Trial> random = Trial.random();
    private final Outcome firstCall;
    private @Nullable Equivalence proof;

    private boolean checksData;
    private boolean hasHazards;
    private double squaredError;
    private double energy;
    private int compared;

    /** What a call of the original leaves, or else what it throws. */
    private record Outcome(
            Optional<Holdings> holdings, @Nullable Throwable thrown) {}

    /** Makes the original's first call, which may differ from all later ones in the classes that it initialises. */
    Sampling(String name, UserSpec spec, Entry entry, Classes.Call kernel, Classes.Call original) {
        this.name = name;
        this.spec = spec;
        this.entry = entry;
        this.kernel = kernel;
        this.original = original;
        firstCall = callOriginal(random.get(0), random.get(0), null);
    }

    /**
     * Returns the relative RMS difference on random input.
     *
     * @param doubtful whether the original may do more than its formulas show
     */
    double run(Holdings read, @Nullable Equivalence equivalence, boolean doubtful) {
        Formula formula = new Formula(Stream.concat(read.cells().stream(), read.thrown().values().stream())
                .toList());
        checksData = !read.thrown().isEmpty();
        hasHazards = formula.terms().stream().anyMatch(term -> term.op() == Op.MAP);
        proof = equivalence;
        compareAll(random, Harness.COLUMNS);
        double error = energy == 0 ? 0 : Math.sqrt(squaredError / energy);
        boolean open = doubtful || proof == null || proof.openCell().isPresent();
        int cells = entry.buffers().stream().mapToInt(Buffer::length).sum();
        int trials = open
                ? Math.max(
                        FEW_TRIALS,
                        Math.min(MAX_TRIALS, WORK / (1 + cells + formula.terms().size())))
                : FEW_TRIALS;
        int digits = !spec.hasDigest() && !spec.strict()
                ? UNSTATED_DIGITS
                : spec.roundoff() > DataType.DOUBLE.roundoff() ? FLOAT_DIGITS : DOUBLE_DIGITS;
        List<Term> constants = Stream.concat(
                        proof == null ? Stream.empty() : proof.original().constants(), formula.constants())
                .distinct()
                .limit(trials)
                .toList();
        compareAll(
                Stream.of(
                                Trial.basis(cells, open ? MAX_TRIALS : 0),
                                Trial.magnitudes(digits, trials),
                                Trial.around(constants, digits, trials),
                                Trial.cancelling(),
                                Sides.trials(
                                        formula,
                                        candidate -> new UserArguments(spec, candidate, candidate, null).inputs()),
                                Trial.extremes())
                        .flatMap(List::stream)
                        .toList(),
                Harness.COLUMNS);
        if (spec.vector()) {
            compareAll(random, Entry.CROWDED_COLUMNS);
        } else {
            passTwice();
        }
        if (compared == 0 && !((checksData || hasHazards) && !open)) {
            throw new VerificationFailure(
                    name + " cannot be verified: the original throws on every input that was tried.");
        }
        return error;
    }

    private void passTwice() {
        for (Buffer one : entry.arrays()) {
            for (Buffer other : entry.arrays()) {
                for (int turn = 0;
                        one.type() == other.type()
                                && one.length() * (long) other.length() > 0
                                && (one.isMatrix() || !one.equals(other))
                                && turn < 2;
                        turn++) {
                    Trial trial = new Trial(
                            one.name() + " passed for " + other.name() + " too",
                            random.get(turn).cells(),
                            false);
                    compare(trial, new UserArguments.Twice(one, other, turn == 1));
                }
            }
        }
    }

    private void compareAll(List<Trial> trials, int columns) {
        for (int index = 0; index < trials.size(); index += spec.vector() ? columns : 1) {
            if (spec.vector()) {
                compareColumns(IntStream.range(index, index + columns)
                        .mapToObj(i -> trials.get(i % trials.size()))
                        .toList());
            } else {
                compare(trials.get(index), null);
            }
        }
    }

    private void compare(Trial trial, UserArguments.@Nullable Twice twice) {
        Outcome expected = twice == null ? expected(trial, trial) : null;
        if (expected != null && isUnspecified(trial, expected)) {
            return;
        }
        Holdings actual;
        try {
            actual = new UserArguments(spec, trial, trial, twice).after(kernel);
        } catch (Classes.Thrown e) {
            // The proof has shown that the guards refuse just the stated overlaps.
            if (twice != null && e.getCause() instanceof IllegalArgumentException) {
                return;
            }
            expected = expected != null ? expected : callOriginal(trial, trial, twice);
            if (expected.thrown() == null
                    || !(mayFail(expected.thrown())
                            || Rejections.standsFor(
                                    requireNonNull(e.getCause()).getClass(),
                                    expected.thrown().getClass()))) {
                throw failure(trial, "the kernel failed: " + e.getMessage());
            }
            return;
        }
        expected = expected != null ? expected : callOriginal(trial, trial, twice);
        if (expected.thrown() != null && !mayFail(expected.thrown())) {
            throw failure(trial, "the original threw " + expected.thrown());
        }
        expected.holdings().ifPresent(wanted -> compare(trial, trial, twice, wanted, actual));
    }

    private boolean isUnspecified(Trial trial, Outcome expected) {
        Throwable thrown = expected.thrown();
        if (thrown != null && !mayFail(thrown) && !checksData) {
            throw failure(trial, "the original threw " + thrown);
        }
        return thrown != null && mayFail(thrown);
    }

    /** Whether it may come from a division, a table or a function, where the kernel's outcome is not specified. */
    private boolean mayFail(Throwable thrown) {
        boolean fromJdk = thrown.getStackTrace().length == 0
                || thrown.getStackTrace()[0].getClassName().startsWith("java.");
        return thrown instanceof ArithmeticException
                || (thrown instanceof ArrayIndexOutOfBoundsException
                        ? hasHazards || proof != null
                        : hasHazards && fromJdk);
    }

    private void compareColumns(List<Trial> trials) {
        Trial first = trials.get(0);
        List<UserArguments> columns = trials.stream()
                .map(trial -> new UserArguments(spec, trial, first, null))
                .toList();
        try {
            Columns.call(kernel, spec, entry, columns);
        } catch (Classes.Thrown | Fault e) {
            throw failure(first, "the kernel failed: " + e.getMessage());
        }
        for (int column = 0; column < columns.size(); column++) {
            Trial trial = trials.get(column);
            Holdings actual = columns.get(column).held();
            Outcome expected = expected(trial, first);
            if (!isUnspecified(trial, expected)) {
                expected.holdings().ifPresent(wanted -> compare(trial, first, null, wanted, actual));
            }
        }
    }

    private void compare(
            Trial trial, Trial scalars, UserArguments.@Nullable Twice twice, Holdings expected, Holdings actual) {
        if (!expected.shape().equals(actual.shape())) {
            throw failure(trial, "the kernel gives " + actual.shape() + ", but the original gives " + expected.shape());
        }
        Agreement agreement = new Agreement(
                spec,
                proof,
                trial,
                () -> new UserArguments(spec, trial, scalars, twice).inputs(),
                shaken -> callOriginal(shaken, scalars, twice).holdings());
        for (int cell = 0; cell < expected.cells().size(); cell++) {
            Term wanted = expected.cells().get(cell);
            Term found = actual.cells().get(cell);
            DataType type = expected.type(cell);
            if (found.cell() != wanted.cell()
                    && !(type.isFloating() && agreement.holds(cell, type, found.number(), wanted.number()))) {
                throw failure(
                        trial,
                        "output " + expected.describe(cell) + " is " + Cells.boxed(found.type(), found.cell())
                                + ", but the original gives " + Cells.boxed(wanted.type(), wanted.cell()));
            }
            if (type.isFloating() && Double.isFinite(wanted.number()) && expected.isResult(cell)) {
                squaredError += Math.pow(found.number() - wanted.number(), 2);
                energy += Math.pow(wanted.number(), 2);
            }
        }
        compared++;
    }

    private Outcome expected(Trial trial, Trial scalars) {
        return trial.equals(random.get(0)) && scalars.equals(trial) ? firstCall : callOriginal(trial, scalars, null);
    }

    private Outcome callOriginal(Trial trial, Trial scalars, UserArguments.@Nullable Twice twice) {
        try {
            return new Outcome(Optional.of(new UserArguments(spec, trial, scalars, twice).after(original)), null);
        } catch (Classes.Thrown e) {
            return new Outcome(Optional.empty(), e.getCause());
        }
    }

    private VerificationFailure failure(Trial trial, String what) {
        return new VerificationFailure(name + ", on " + trial.name() + ": " + what + ".");
    }
}
