package dev.metagen.verifier.check;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.original.CompiledOriginal;
import dev.metagen.verifier.original.FixedEnvironment;
import dev.metagen.verifier.original.Sandbox;
import dev.metagen.verifier.proof.EntryProof;
import dev.metagen.verifier.proof.Equivalence;
import dev.metagen.verifier.proof.OriginalFormulas;
import dev.metagen.verifier.proof.PostState;
import dev.metagen.verifier.proof.Rejections;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.VerificationFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Proves that an unrolled kernel has the formulas of its original, and then runs both, as a check of that proof. */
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
        // The kernel's calls of Math are rewritten as the original's are, so both give the same results.
        call = new Classes(type -> classes.has(type) ? FixedEnvironment.rewrite(classes.bytecode(type)) : null)
                .method(code.name(), entry);
    }

    /** Returns the relative RMS difference on random input. */
    public double run(CompiledOriginal original) {
        try (Sandbox loaded = original.load()) {
            CompiledOriginal.Prepared prepared =
                    original.prepare(loaded, spec.size().points());
            DifferentialTest sampling = new DifferentialTest(name, spec, entry, call, prepared.call());
            OriginalFormulas reading = Fault.blaming(
                    name + " cannot be proved: the original", () -> new OriginalFormulas(spec, terms, prepared));
            // Read second, so that comparisons are numbered in the original's order, which keeps their diagrams small.
            PostState kernel = Fault.blaming(name, () -> EntryProof.unrolled(code, spec, entry, terms));
            PostState wanted = reading.postState();
            if (!wanted.shape().equals(kernel.shape())) {
                throw failure("the kernel gives " + kernel.shape() + ", but the original gives " + wanted.shape());
            }
            Equivalence proof = new Equivalence(spec, terms, kernel, wanted);
            Optional<String> objection = proof.wrongCoefficient()
                    .or(() -> Fault.blaming(
                            name,
                            () -> Rejections.difference(
                                    terms.choices(),
                                    kernel,
                                    wanted,
                                    spec.original().frozen())))
                    .or(() -> proof.openCell()
                            .map(cell -> "output " + cell + " is not the formula that the original gives"))
                    .or(() -> reading.unguarded().or(reading::sideEffect).map(what -> "the original " + what));
            if (objection.isPresent()) {
                throw failure(objection.get());
            }
            return sampling.run(kernel, proof);
        } catch (Classes.Thrown e) {
            throw new VerificationFailure(
                    name + " cannot be verified: setting up the original threw " + e.getMessage() + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private VerificationFailure failure(String objection) {
        return new VerificationFailure(name + ": " + objection + ".");
    }
}
