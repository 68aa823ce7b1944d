package dev.metagen.verifier.check;

import dev.metagen.spec.definition.Convolutions;
import dev.metagen.spec.definition.IntegerDefinitions;
import dev.metagen.spec.definition.Placement;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Transform;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.proof.Degrees;
import dev.metagen.verifier.proof.EntryProof;
import dev.metagen.verifier.proof.Residues;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Shows that all overloads of a built-in transform have one formula of the right kind, and runs it against the
 * definition. For the loop form, {@link LoopCheck} has shown the first.
 */
public final class KernelCheck {
    private final KernelSpec spec;
    private final Routine routine;
    private final List<Subject> subjects = new ArrayList<>();

    private KernelCheck(KernelSpec spec, Routine routine) {
        this.spec = spec;
        this.routine = routine;
    }

    /** Returns the relative RMS error. */
    public static double run(Classes classes, Bytecode code, KernelSpec spec, Routine routine) {
        KernelCheck check = new KernelCheck(spec, routine);
        for (Entry entry : spec.entries(routine)) {
            Harness.all(classes.method(code.name(), entry), entry, spec.vector())
                    .forEach(harness ->
                            check.subjects.add(new Subject(code.name() + "." + entry, routine.type(), harness)));
        }
        if (spec.transform() == Transform.CONVOLUTION) {
            int n = spec.size().points();
            check.prove(code, output -> true, formula -> Degrees.requireBilinear(formula, n));
            return new RealCheck(check.subjects, 2 * n)
                    .bilinear(operands -> Convolutions.apply(spec.variant(), operands));
        }
        Placement placement = new Placement(spec, routine.direction());
        int[] inputs = placement.inputs();
        int[] outputs = placement.outputs();
        if (spec.form() == Form.STRAIGHT) {
            check.prove(
                    code,
                    output -> outputs[output] != Placement.NOWHERE,
                    formula -> check.requireLinear(formula, inputs));
        }
        check.subjects.replaceAll(subject -> subject.masked(outputs));
        if (!routine.type().isFloating()) {
            return check.compareIntegers(inputs, outputs);
        }
        RealCheck reals = new RealCheck(check.subjects, inputs.length);
        Matrix definition = placement.matrix(spec, routine.direction());
        return spec.size().points() <= Size.MAX_POINTS
                ? reals.linear(definition, spec.arrangement().isPruned())
                : reals.sampled(definition, placement.fast(spec, routine.direction()));
    }

    private void prove(Bytecode code, IntPredicate specified, Consumer<Formula> requireKind) {
        Terms terms = new Terms();
        List<Entry> entries = new ArrayList<>(spec.entries(routine));
        // The simplest overload only calls the next, which deserves the blame.
        Collections.rotate(entries, -1);
        Formula first = null;
        for (Entry entry : entries) {
            String name = code.name() + "." + entry;
            Formula formula = Fault.blaming(name, () -> {
                Formula read = EntryProof.transform(code, spec, entry, terms, specified);
                requireKind.accept(read);
                return read;
            });
            first = first == null ? formula : first;
            if (!formula.results().equals(first.results())) {
                throw new VerificationFailure(name + " does not compute the same as " + entries.get(0) + ".");
            }
        }
    }

    private void requireLinear(Formula formula, int[] inputs) {
        for (Term term : formula.terms()) {
            if (term.op() == Op.INPUT && inputs[(int) term.cell()] == Placement.NOWHERE) {
                throw new Fault("uses input " + term.cell() + ", which must count as zero");
            }
        }
        if (spec.transform() == Transform.NTT) {
            Residues.requireLinear(formula, spec.modulus(), spec.wholeRange());
        } else {
            Degrees.requireLinear(formula, inputs.length, this::isStatedRounding);
        }
    }

    /** The integer Haar transform halves, and the integer Walsh transform divides by its length, and clamps an estimate to it. */
    private boolean isStatedRounding(Term term) {
        int n = spec.size().points();
        return !term.type().isFloating()
                && (spec.transform() == Transform.HAAR
                        ? term.op() == Op.SHR && term.operand(1).is(1)
                        : switch (term.op()) {
                            case DIV -> term.operand(1).is(n);
                            case MIN -> term.operand(0).is(n) || term.operand(1).is(n);
                            case MAX ->
                                term.operand(0).is(-n) || term.operand(1).is(-n);
                            default -> false;
                        });
    }

    private double compareIntegers(int[] inputs, int[] outputs) {
        UnaryOperator<long[]> natural = IntegerDefinitions.of(spec, routine);
        UnaryOperator<long[]> definition = cells -> {
            long[] signal = new long[cells.length];
            IntStream.range(0, cells.length)
                    .filter(cell -> inputs[cell] != Placement.NOWHERE)
                    .forEach(cell -> signal[inputs[cell]] = cells[cell]);
            long[] result = natural.apply(signal);
            return IntStream.of(outputs)
                    .mapToLong(cell -> cell == Placement.NOWHERE ? 0 : result[cell])
                    .toArray();
        };
        long most = routine.type() == DataType.INT ? Integer.MAX_VALUE : Long.MAX_VALUE;
        if (!spec.limits(routine)) {
            IntegerCheck.run(subjects, inputs.length, definition, -most - 1, most);
        } else if (spec.transform() == Transform.NTT) {
            IntegerCheck.run(subjects, inputs.length, definition, 0, spec.modulus() - 1);
        } else {
            IntegerCheck.run(subjects, inputs.length, definition, -most / inputs.length, most / inputs.length);
        }
        return 0;
    }
}
