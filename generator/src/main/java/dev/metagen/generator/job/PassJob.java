package dev.metagen.generator.job;

import dev.metagen.generator.Option;

import dev.metagen.generator.options.SizeList;

import dev.metagen.generator.options.Options;

import dev.metagen.generator.passes.PassGraphs;
import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.emit.Naming;
import dev.metagen.generator.passes.PassClass;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.generator.lanes.ScalarFallback;
import dev.metagen.verifier.Workers;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.transform.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The passes of Metagen's own runtime. Only its build asks for them, so they are not listed. */
public final class PassJob implements Job {
    public static final String MARK = "internal-pass:";

    private static final List<Integer> WIDTHS = List.of(0, 128, 256, 512);
    /** HotSpot cannot shuffle a vector of so few cells in registers. */
    private static final int UNSHUFFLED_CELLS = 2;

    private final Options options;
    private final Supplier<Templates> templates;
    private final Pass pass;

    public PassJob(Options options, Supplier<Templates> templates) {
        this.options = options;
        this.templates = templates;
        pass = PassSpec.named(options.required(Option.TRANSFORM).substring(MARK.length()));
    }

    @Override
    public List<Size> sizes() {
        return pass.hasRadix()
                ? new SizeList(size -> true, "").parse(options.required(Option.SIZES))
                : List.of(Size.of(1));
    }

    @Override
    public long bytes(Size size) {
        return Workers.Task.LEAST_BYTES;
    }

    @Override
    public boolean isForRuntime() {
        return true;
    }

    @Override
    public List<Kernel> kernels(Size size) {
        PassGraphs graphs = new PassGraphs(templates.get());
        Naming naming = options.naming(pass.name(), "", size);
        List<Kernel> kernels = new ArrayList<>();
        for (int bits : WIDTHS) {
            PassSpec spec = new PassSpec(pass, size, bits, false);
            Map<Routine, IterationGraph> rounds = new LinkedHashMap<>();
            Map<Routine, IterationGraph> twins = new LinkedHashMap<>();
            for (Routine routine : routines(spec)) {
                IterationGraph round = graphs.round(spec, routine);
                PassLayout layout = spec.layout(routine.type());
                rounds.put(routine, round);
                if (pass.needsTwins() && layout.hasTwin()) {
                    twins.put(routine, ScalarFallback.of(round, layout));
                }
            }
            print(spec, rounds, naming).ifPresent(kernels::add);
            print(new PassSpec(pass, size, bits, true), twins, naming).ifPresent(kernels::add);
        }
        return kernels;
    }

    private static Optional<Kernel> print(PassSpec spec, Map<Routine, IterationGraph> rounds, Naming naming) {
        PassClass printer = new PassClass(spec);
        rounds.forEach(printer::add);
        return rounds.isEmpty()
                ? Optional.empty()
                : Optional.of(new Kernel(printer.finish(naming.packageName(), naming.prefix()), List.of()));
    }

    private List<Routine> routines(PassSpec spec) {
        List<Direction> directions =
                pass.inverse() == Pass.Inverse.NONE ? List.of(Direction.FORWARD) : List.of(Direction.values());
        return options.choices(Option.TYPE, pass.keyword(), List.of(DataType.values())).stream()
                .filter(type -> (type.isFloating() || !spec.vector())
                        && spec.shape(type).cells() != UNSHUFFLED_CELLS
                        && pass.serves(spec.shape(type))
                        && spec.layout(type).nests().stream().allMatch(Nest::fillsVectors))
                .flatMap(type -> directions.stream().map(direction -> new Routine(direction, type)))
                .toList();
    }
}
