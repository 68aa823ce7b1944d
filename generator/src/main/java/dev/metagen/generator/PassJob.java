package dev.metagen.generator;

import dev.metagen.generator.catalogue.PassGraphs;
import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.emit.Naming;
import dev.metagen.generator.emit.PassClass;
import dev.metagen.verifier.Workers;
import dev.metagen.verifier.pass.Nest;
import dev.metagen.verifier.pass.Pass;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Direction;
import dev.metagen.verifier.spec.PassSpec;
import dev.metagen.verifier.spec.Routine;
import dev.metagen.verifier.spec.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The passes of Metagen's own runtime. Only its build asks for them, so they are not listed. */
final class PassJob implements Job {
    static final String MARK = "internal-pass:";

    private static final List<Integer> WIDTHS = List.of(0, 128, 256, 512);

    private final Options options;
    private final Supplier<Templates> templates;
    private final Pass pass;

    PassJob(Options options, Supplier<Templates> templates) {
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
            PassSpec spec = new PassSpec(pass, size, bits);
            List<Routine> routines = routines(spec);
            if (!routines.isEmpty()) {
                PassClass printer = new PassClass(spec);
                routines.forEach(routine -> printer.add(routine, graphs.round(spec, routine)));
                kernels.add(new Kernel(printer.finish(naming.packageName(), naming.prefix()), List.of()));
            }
        }
        return kernels;
    }

    private List<Routine> routines(PassSpec spec) {
        List<Direction> directions =
                pass.inverse() == Pass.Inverse.NONE ? List.of(Direction.FORWARD) : List.of(Direction.values());
        return options.choices(Option.TYPE, pass.keyword(), List.of(DataType.values())).stream()
                .filter(type -> (type.isFloating() || !spec.vector())
                        && pass.serves(spec.shape(type))
                        && spec.layout(type).nests().stream().allMatch(Nest::fillsVectors))
                .flatMap(type -> directions.stream().map(direction -> new Routine(direction, type)))
                .toList();
    }
}
