package dev.metagen.verifier.check;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.proof.Equivalence;
import dev.metagen.verifier.proof.PostState;
import dev.metagen.verifier.proof.Rejections;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs an unrolled kernel beside its original. This checks the proof against the JVM. */
final class DifferentialTest {
    /** The range of data, in powers of ten, for which docs/unroll.md promises results within rounding error. */
    private static final int FLOAT_DIGITS = 30;

    private static final int DOUBLE_DIGITS = 200;

    private static final int TEST_INPUTS = 24;

    private final String name;
    private final UserSpec spec;
    private final Entry entry;
    private final Classes.Call kernel;
    private final Classes.Call original;
    private final List<TestInput> random = TestInput.random();
    private final Outcome firstCall;
    private @Nullable Equivalence proof;

    private double squaredError;
    private double energy;
    private int compared;

    /** What a call of the original leaves, or else what it throws. */
    private record Outcome(
            Optional<PostState> postState, @Nullable Throwable thrown) {}

    /** Makes the original's first call, which may differ from all later ones in the classes that it initialises. */
    DifferentialTest(String name, UserSpec spec, Entry entry, Classes.Call kernel, Classes.Call original) {
        this.name = name;
        this.spec = spec;
        this.entry = entry;
        this.kernel = kernel;
        this.original = original;
        firstCall = callOriginal(random.get(0), random.get(0), null);
        // A call that throws may stop before it fills the tables that the method builds on first use.
        Outcome last = firstCall;
        for (int i = 1; last.thrown() != null && i < random.size(); i++) {
            last = callOriginal(random.get(i), random.get(i), null);
        }
    }

    /** Returns the relative RMS difference on random input. */
    double run(PostState read, Equivalence equivalence) {
        Formula formula = new Formula(Stream.concat(read.cells().stream(), read.thrown().values().stream())
                .toList());
        proof = equivalence;
        compareAll(random, Harness.COLUMNS);
        double error = energy == 0 ? 0 : Math.sqrt(squaredError / energy);
        int digits = spec.roundoff() > DataType.DOUBLE.roundoff() ? FLOAT_DIGITS : DOUBLE_DIGITS;
        List<Term> constants = Stream.concat(equivalence.constantsOfOriginal(), formula.constants())
                .distinct()
                .limit(TEST_INPUTS)
                .toList();
        compareAll(
                Stream.of(
                                TestInput.magnitudes(digits, TEST_INPUTS),
                                TestInput.around(constants, digits, TEST_INPUTS),
                                TestInput.cancelling(),
                                BranchInputs.testInputs(
                                        formula,
                                        candidate -> new UserArguments(spec, candidate, candidate, null).inputs()),
                                TestInput.extremes())
                        .flatMap(List::stream)
                        .toList(),
                Harness.COLUMNS);
        if (spec.vector()) {
            compareAll(random, Entry.CROWDED_COLUMNS);
        } else {
            passTwice();
        }
        if (compared == 0 && read.thrown().isEmpty()) {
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
                    TestInput testInput = new TestInput(
                            one.name() + " passed for " + other.name() + " too",
                            random.get(turn).cells(),
                            false);
                    compare(testInput, new UserArguments.Twice(one, other, turn == 1));
                }
            }
        }
    }

    private void compareAll(List<TestInput> testInputs, int columns) {
        for (int index = 0; index < testInputs.size(); index += spec.vector() ? columns : 1) {
            if (spec.vector()) {
                compareColumns(IntStream.range(index, index + columns)
                        .mapToObj(i -> testInputs.get(i % testInputs.size()))
                        .toList());
            } else {
                compare(testInputs.get(index), null);
            }
        }
    }

    private void compare(TestInput testInput, UserArguments.@Nullable Twice twice) {
        Outcome expected = twice == null ? expected(testInput, testInput) : null;

        PostState actual;
        try {
            actual = new UserArguments(spec, testInput, testInput, twice).after(kernel);
        } catch (Classes.Thrown e) {
            // The proof has shown that the guards refuse just the stated overlaps.
            if (twice != null && e.getCause() instanceof IllegalArgumentException) {
                return;
            }
            expected = expected != null ? expected : callOriginal(testInput, testInput, twice);
            if (expected.thrown() == null
                    || !Rejections.standsFor(
                            requireNonNull(e.getCause()).getClass(),
                            expected.thrown().getClass(),
                            spec.original().frozen())) {
                throw failure(testInput, "the kernel failed: " + e.getMessage());
            }
            return;
        }
        expected = expected != null ? expected : callOriginal(testInput, testInput, twice);
        compare(testInput, testInput, twice, expected, actual);
    }

    private void compareColumns(List<TestInput> testInputs) {
        TestInput first = testInputs.get(0);
        List<UserArguments> columns = testInputs.stream()
                .map(testInput -> new UserArguments(spec, testInput, first, null))
                .toList();
        try {
            Columns.call(kernel, spec, entry, columns);
        } catch (Classes.Thrown | Fault e) {
            throw failure(first, "the kernel failed: " + e.getMessage());
        }
        for (int column = 0; column < columns.size(); column++) {
            TestInput testInput = testInputs.get(column);
            PostState actual = columns.get(column).held();
            compare(testInput, first, null, expected(testInput, first), actual);
        }
    }

    private void compare(
            TestInput testInput,
            TestInput scalars,
            UserArguments.@Nullable Twice twice,
            Outcome outcome,
            PostState actual) {
        PostState expected =
                outcome.postState().orElseThrow(() -> failure(testInput, "the original threw " + outcome.thrown()));
        if (!expected.shape().equals(actual.shape())) {
            throw failure(
                    testInput, "the kernel gives " + actual.shape() + ", but the original gives " + expected.shape());
        }
        ResultComparison agreement = new ResultComparison(
                requireNonNull(proof), testInput, () -> new UserArguments(spec, testInput, scalars, twice).inputs());
        for (int cell = 0; cell < expected.cells().size(); cell++) {
            Term wanted = expected.cells().get(cell);
            Term found = actual.cells().get(cell);
            DataType type = expected.type(cell);
            if (found.cell() != wanted.cell()
                    && !(type.isFloating() && agreement.holds(cell, type, found.number(), wanted.number()))) {
                throw failure(
                        testInput,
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

    private Outcome expected(TestInput testInput, TestInput scalars) {
        return testInput.equals(random.get(0)) && scalars.equals(testInput)
                ? firstCall
                : callOriginal(testInput, scalars, null);
    }

    private Outcome callOriginal(TestInput testInput, TestInput scalars, UserArguments.@Nullable Twice twice) {
        try {
            return new Outcome(Optional.of(new UserArguments(spec, testInput, scalars, twice).after(original)), null);
        } catch (Classes.Thrown e) {
            return new Outcome(Optional.empty(), e.getCause());
        }
    }

    private VerificationFailure failure(TestInput testInput, String what) {
        return new VerificationFailure(name + ", on " + testInput.name() + ": " + what + ".");
    }
}
