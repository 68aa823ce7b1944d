package dev.metagen.generator.loops;

import dev.metagen.generator.catalogue.Descriptions;
import dev.metagen.generator.catalogue.QuotientGraphs;
import dev.metagen.generator.catalogue.Recipe;
import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.passes.PassGraphs;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.passes.ElementwisePasses;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Size;
import java.util.List;
import java.util.function.Function;

/** The programs of one transform at one size. */
public final class LoopForm {
    /**
     * A bound on the error of an estimated quotient. Each pass adds an error below its radix, and for every length the
     * sum of the radices is below this bound. The bound is also small enough that 2 * bound * length fits an int.
     */
    private static final int ESTIMATE_ERROR = 256;

    private final PassGraphs graphs;
    private final QuotientGraphs quotients;
    private final KernelSpec spec;
    private final boolean fused;
    private final int n;

    public LoopForm(Templates templates, KernelSpec spec, boolean fused) {
        this.graphs = new PassGraphs(templates);
        this.spec = spec;
        this.fused = fused;
        n = spec.size().points();
        quotients = new QuotientGraphs(templates, n);
    }

    public Program program(Routine routine) {
        ProgramBuilder builder = new ProgramBuilder(graphs, fused);
        List<Place> arrays =
                spec.passes(routine).buffers().stream().map(Place::of).toList();
        int halves = spec.normHalves(routine.direction());
        Constant gain = Constant.of(Recipe.of(spec.transform()).gain(spec.variant(), n));

        boolean divided = halves > 0 && !routine.type().isFloating();
        Constant scale = halves == 0 || divided ? Constant.ONE : Constant.ONE.dividedBy(gain);
        Function<List<Place>, List<Statement>> transform = places ->
                statements(
                                builder,
                                places,
                                routine.direction() == Direction.INVERSE,
                                halves == 1 ? scale.sqrt() : scale)
                        .stream()
                        .map(statement -> statement.withSteps(step -> Optimizer.optimizeScaled(step, fused)))
                        .toList();
        List<Statement> body = divided ? divided(builder, arrays.get(0), transform) : transform.apply(arrays);
        return new Program(
                routine,
                body.stream()
                        .map(statement -> statement.withSteps(step -> step.withType(routine.type())))
                        .toList(),
                builder.tables(),
                builder.scratchCells(),
                Descriptions.ofMethod(spec, routine));
    }

    private List<Statement> statements(ProgramBuilder builder, List<Place> arrays, boolean inverse, Constant scale) {
        Place first = arrays.get(0);
        Place last = arrays.get(arrays.size() - 1);
        RealLoops reals = RealLoops.of(builder, n, scale);
        return switch (spec.transform()) {
            case FFT -> complex(new ComplexLoops(builder, n, inverse == spec.sign() < 0, scale), first, last);
            case REAL_FFT -> {
                Spectrum spectrum = new Spectrum(inverse ? first : last, spec.layout(), n, spec.sign());
                yield inverse
                        ? reals.inverseFourier(spectrum, last)
                        : ProgramBuilder.inTurn(reals.fourier(first, spectrum), spectrum.zeros());
            }
            case HARTLEY -> reals.hartley(first);
            case DCT -> {
                Constant half = Constant.ONE.dividedBy(Constant.of(2));
                yield reals.cosine(
                        first, inverse, spec.norm() == Norm.ORTHO ? half.sqrt() : inverse ? half : Constant.ONE);
            }
            default -> new WalshLoops(builder, n, scale).transform(first, spec.variant(), inverse);
        };
    }

    private List<Statement> complex(ComplexLoops fft, Place re, Place im) {
        if (spec.layout() == Layout.INTERLEAVED) {
            return fft.transform(re, re);
        }
        Place pairs = fft.builder().scratch(2 * n);
        PassCall zip = fft.builder().call(ElementwisePasses.ZIP, Size.of(1), false, re, pairs, im, 0, n, 0, n);
        return ProgramBuilder.inTurn(List.of(zip), fft.transform(pairs, pairs), List.of(zip.transposed()));
    }

    /** Sums of integers may wrap, so a second transform, of a copy, estimates their quotients. */
    private List<Statement> divided(
            ProgramBuilder builder, Place data, Function<List<Place>, List<Statement>> transform) {
        Place copy = builder.scratch(n);
        Loop cell = ProgramBuilder.loop("i", n);
        Address sum = data.cell(cell.variable());
        Address estimate = copy.cell(cell.variable());
        return ProgramBuilder.inTurn(
                List.of(PassCall.moving("copy", List.of(cell), List.of(sum), List.of(estimate))),
                transform.apply(List.of(data)),
                transform.apply(List.of(copy)).stream()
                        .map(statement -> statement.withSteps(QuotientGraphs::estimating))
                        .toList(),
                List.of(new PassCall(
                        "divide",
                        List.of(cell),
                        quotients.correction(ESTIMATE_ERROR),
                        List.of(sum, estimate),
                        List.of(),
                        List.of(sum))));
    }
}
