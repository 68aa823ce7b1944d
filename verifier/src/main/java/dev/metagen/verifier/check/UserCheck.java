package dev.metagen.verifier.check;

import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.original.CompiledOriginal;
import dev.metagen.verifier.original.SameMachine;
import dev.metagen.verifier.proof.EntryProof;
import dev.metagen.verifier.proof.Equivalence;
import dev.metagen.verifier.proof.Holdings;
import dev.metagen.verifier.proof.OriginalReading;
import dev.metagen.verifier.proof.Rejections;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.Routine;
import dev.metagen.verifier.spec.UserSpec;
import dev.metagen.verifier.spec.VerificationFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows that an unrolled kernel equals its original: by their formulas, and then by running both. */
public final class UserCheck {
    private final String name;
    private final UserSpec spec;
    private final Entry entry;
    private final Classes.Call call;
    private final Terms terms = new Terms();
    private final Bytecode code;

    public UserCheck(Classes classes, Bytecode code, UserSpec spec, Routine routine) {
        this.spec = spec;
        entry = spec.entries(routine).get(0);
        name = code.name() + "." + entry;
        this.code = code;
        // Its calls of Math then give what those of the original do.
        call = new Classes(type -> classes.has(type) ? SameMachine.rewrite(classes.bytecode(type), true) : null)
                .method(code.name(), entry);
    }

    /** Returns the relative RMS difference on random input. */
    public double run(CompiledOriginal original) {
        try {
            return compare(original, true);
        } catch (VerificationFailure failure) {
            if (spec.hasDigest()) {
                throw original.differsFrom(spec.original())
                        ? new VerificationFailure(failure.getMessage()
                                + " The original's source has changed since the kernel was made. Unroll it again.")
                        : failure;
            }
            // Kernels of header format 1 took their constants from Math, as it was on the machine that made them.
            return compare(original, false);
        }
    }

    private double compare(CompiledOriginal original, boolean strictMath) {
        try (Classes loaded = original.load(strictMath)) {
            CompiledOriginal.Prepared prepared =
                    original.prepare(loaded, spec.size().points());
            Sampling sampling = new Sampling(name, spec, entry, call, prepared.call());
            List<String> objections = new ArrayList<>();
            OriginalReading reading = read(prepared, original.differsFrom(spec.original()), objections);
            // Read second, so that comparisons are numbered in the original's order, which keeps their diagrams small.
            Holdings kernel = Fault.blaming(name, () -> EntryProof.unrolled(code, spec, entry, terms));
            Equivalence proof =
                    reading == null ? null : prove(kernel, reading, original.differsFrom(spec.original()), objections);
            // A failing input says more than a difference between formulas, so it comes first.
            double error = sampling.run(
                    kernel, proof, reading != null && reading.doubt().isPresent());
            if (!objections.isEmpty()) {
                throw new VerificationFailure(name + ": " + objections.get(0) + ".");
            }
            return error;
        } catch (Classes.Thrown e) {
            throw new VerificationFailure(
                    name + " cannot be verified: setting up the original threw " + e.getMessage() + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Null if the original has no formulas, so that samples must do. They never do for a source that has changed. */
    private @Nullable OriginalReading read(
            CompiledOriginal.Prepared original, boolean changed, List<String> objections) {
        try {
            return new OriginalReading(spec, terms, original);
        } catch (Fault e) {
            if (changed) {
                objections.add("the original " + e.getMessage());
            }
            return null;
        }
    }

    private @Nullable Equivalence prove(
            Holdings kernel, OriginalReading reading, boolean changed, List<String> objections) {
        Holdings wanted = reading.holdings();
        if (!wanted.shape().equals(kernel.shape())) {
            objections.add("the kernel gives " + kernel.shape() + ", but the original gives " + wanted.shape());
            return null;
        }
        Equivalence proof = new Equivalence(spec, terms, kernel, wanted);
        proof.wrongCoefficient().ifPresent(objections::add);
        Rejections.difference(terms.choices(), kernel, wanted).ifPresent(objections::add);
        // In header format 1, the default mode also rewrote code that is not linear.
        if (spec.hasDigest() || spec.strict()) {
            proof.openCell()
                    .ifPresent(
                            cell -> objections.add("output " + cell + " is not the formula that the original gives"));
        }
        if (spec.hasDigest()) {
            reading.unguarded()
                    .or(() -> changed ? reading.doubt() : Optional.empty())
                    .ifPresent(what -> objections.add("the original " + what));
        }
        return proof;
    }
}
