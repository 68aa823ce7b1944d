package dev.metagen.verifier.check;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Iteration;
import dev.metagen.spec.pass.Reduction;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.proof.LazyResidues;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * Proves that one iteration of a modular pass matches its definition, for all primes, twiddles and data. Also runs one
 * call on sample values.
 */
final class ModularCheck {
    private static final int MAX_TWIDDLE = 1 << 10;

    private final Reduction pass;
    private final Iteration iteration;
    private final int data;

    ModularCheck(Reduction pass, Iteration iteration) {
        this.pass = pass;
        this.iteration = iteration;
        data = iteration.reads().size();
    }

    /** Polynomials of at most first degree in each symbol are equal if they agree wherever all symbols are 0 or 1. */
    void prove(Formula formula, boolean transposed) {
        List<Polynomial> results = LazyResidues.read(formula, pass, data, transposed);
        if (results.stream()
                .flatMap(result -> result.products().keySet().stream())
                .anyMatch(product -> Set.copyOf(product).size() < product.size())) {
            throw new Fault("multiplies by the same twiddle twice");
        }
        for (int corner = 0; corner < 1 << (2 * data - 1); corner++) {
            Map<String, Long> values = new HashMap<>();
            DoubleDouble[] cells = new DoubleDouble[data];
            double[] table = new double[iteration.table().size()];
            for (int symbol = 0; symbol < 2 * data - 1; symbol++) {
                int bit = corner >> symbol & 1;
                if (symbol < data) {
                    cells[symbol] = DoubleDouble.of(bit);
                } else {
                    table[twiddleCell(symbol - data)] = bit;
                }
                values.put(LazyResidues.symbol(symbol < data ? symbol : data + twiddleCell(symbol - data)), (long) bit);
            }
            DoubleDouble[] expected = iteration.apply(cells, table);
            for (int output = 0; output < data; output++) {
                if (results.get(output).value(values) != (long) expected[output].high()) {
                    throw new Fault(
                            "computes " + results.get(output) + " as output " + output + ", against its definition");
                }
            }
        }
    }

    /** Data and twiddles are small, so that the definition is exact. */
    void run(String name, Classes.Call call, PassSample sample) {
        BigInteger p = pass.largestPrime();
        Random random = new Random(Subject.SEED);
        sample.fillTable((factors, cells) -> {
            System.arraycopy(pass.constants(p), 0, cells, 0, pass.constantCells());
            for (int twiddle = 0; twiddle < data - 1; twiddle++) {
                int w = random.nextInt(-MAX_TWIDDLE, MAX_TWIDDLE);
                factors[twiddleCell(twiddle)] = w;
                System.arraycopy(
                        pass.twiddle(BigInteger.valueOf(w).mod(p), p),
                        0,
                        cells,
                        twiddleCell(twiddle),
                        pass.twiddleCells());
            }
        });
        UnaryOperator<long[]> reduced = cells -> LongStream.of(cells)
                .map(cell -> Math.floorMod(cell, p.longValue()))
                .toArray();
        UnaryOperator<long[]> kernel = sample.calling(call, false);
        IntegerCheck.run(
                List.of(new Subject(name, DataType.LONG, signal -> reduced.apply(kernel.apply(signal)))),
                sample.inputs(),
                signal -> reduced.apply(sample.expectedSums(signal)),
                Short.MIN_VALUE,
                Short.MAX_VALUE);
    }

    private int twiddleCell(int twiddle) {
        return pass.constantCells() + twiddle * pass.twiddleCells();
    }
}
