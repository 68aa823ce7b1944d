package dev.metagen.verifier.check;

import dev.metagen.verifier.definition.Convolutions;
import dev.metagen.verifier.definition.IntegerDefinitions;
import dev.metagen.verifier.definition.Placement;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.KernelSpec;
import dev.metagen.verifier.spec.Routine;
import dev.metagen.verifier.spec.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Runs each overload of a built-in transform against its definition. */
public final class KernelCheck {
    private KernelCheck() {}

    /** Returns the relative RMS error. */
    public static double run(Classes classes, String className, KernelSpec spec, Routine routine) {
        List<Subject> subjects = new ArrayList<>();
        for (Entry entry : spec.entries(routine)) {
            String name = className + "." + entry;
            for (Harness harness : Harness.all(classes.method(className, entry), entry, spec.vector())) {
                subjects.add(new Subject(name, routine.type(), harness));
                harness.checkRefusals(name);
            }
        }
        return compare(subjects, spec, routine);
    }

    private static double compare(List<Subject> subjects, KernelSpec spec, Routine routine) {
        if (spec.transform() == Transform.CONVOLUTION) {
            return new RealCheck(subjects, 2 * spec.size().points())
                    .bilinear(operands -> Convolutions.apply(spec.variant(), operands));
        }
        Placement placement = new Placement(spec, routine.direction());
        int[] inputs = placement.inputs();
        int[] outputs = placement.outputs();
        List<Subject> masked =
                subjects.stream().map(subject -> subject.masked(outputs)).toList();
        if (routine.type().isFloating()) {
            return new RealCheck(masked, inputs.length).linear(placement.matrix(spec, routine.direction()));
        }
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
        long most = spec.modulus() > 0
                ? spec.modulus() - 1
                : routine.type() == DataType.INT ? Integer.MAX_VALUE : Long.MAX_VALUE;
        masked.forEach(subject ->
                IntegerCheck.run(subject, inputs.length, definition, spec.modulus() > 0 ? 0 : -most - 1, most));
        return 0;
    }
}
