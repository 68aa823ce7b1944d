package dev.metagen.verifier.check;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.pass.Iteration;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.Reduction;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.proof.Degrees;
import dev.metagen.verifier.proof.PassProof;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a kernel of a pass repeats one linear or quadratic iteration. That iteration's formula is tested with a random table, on
 * every basis vector, and if it is quadratic on the sum of every two. Then a call of a few iterations is tested on random signals, with the twiddles that the pass's steps state.
 */
public final class PassCheck {
    private final String name;
    private final Classes.Call call;
    private final DataType type;
    private final PassLayout layout;
    private final Iteration iteration;
    private final Formula formula;
    private final @Nullable ModularCheck modular;

    public PassCheck(Classes classes, Bytecode code, PassSpec spec, Routine routine) {
        Entry entry = spec.entries(routine).get(0);
        name = code.name() + "." + entry;
        call = classes.method(code.name(), entry);
        type = routine.type();
        layout = spec.layout(routine);
        iteration = new Iteration(layout, spec.inversion(routine));
        Reduction reduction = layout.nests().get(0).reduction();
        modular = reduction != null ? new ModularCheck(reduction, iteration) : null;
        formula = Fault.blaming(name, () -> {
            Formula read = PassProof.read(code, entry, layout, iteration, type);
            if (layout.isQuadratic()) {
                Degrees.requireQuadratic(read, iteration.reads().size());
            } else if (modular == null) {
                Degrees.requireLinear(read, iteration.reads().size(), term -> false);
            } else {
                modular.prove(read, spec.inversion(routine) == Pass.Inverse.TRANSPOSE);
            }
            return read;
        });
    }

    /** Returns the relative RMS error. */
    public double run() {
        PassSample sample = new PassSample(layout, iteration, type);
        if (modular != null) {
            modular.run(name, call, sample);
            return 0;
        }
        sample.useRealTwiddles();
        List<Subject> subjects = (layout.inPlace() ? Stream.of(true, false) : Stream.of(false))
                .map(inPlace -> new Subject(name, type, sample.calling(call, inPlace)))
                .toList();
        if (type.isFloating()) {
            checkFormula();
            return new RealCheck(subjects, sample.inputs()).repeating(sample::expected, layout.isQuadratic() ? 2 : 1);
        }
        IntegerCheck.run(subjects, sample.inputs(), sample::expectedSums, Short.MIN_VALUE, Short.MAX_VALUE);
        return 0;
    }

    private void checkFormula() {
        int inputs = iteration.reads().size();
        double[] table = PassSample.randomTable(type, iteration.table().size());
        Subject subject = new Subject(
                name,
                type,
                signal -> formula.apply(LongStream.concat(LongStream.of(signal), LongStream.of(Cells.of(table)))
                        .toArray()));
        if (layout.isQuadratic()) {
            new RealCheck(subject, inputs).onSumsOfBasisVectors(signal -> iteration.apply(signal, table));
            return;
        }
        DoubleDouble[][] columns = new DoubleDouble[inputs][];
        Arrays.setAll(columns, input -> iteration.apply(DoubleDouble.basisVector(inputs, input), table));
        new RealCheck(subject, inputs)
                .onBasisVectors(
                        new Matrix(iteration.writes().size(), inputs, (output, input) -> columns[input][output]),
                        false);
    }
}
