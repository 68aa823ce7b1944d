package dev.metagen.generator;

import dev.metagen.generator.catalogue.PassGraphs;
import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.emit.Naming;
import dev.metagen.generator.emit.PassClass;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Direction;
import dev.metagen.verifier.spec.Keyword;
import dev.metagen.verifier.spec.Pass;
import dev.metagen.verifier.spec.PassSpec;
import dev.metagen.verifier.spec.Routine;
import dev.metagen.verifier.spec.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The passes of Metagen's own runtime. Only its build asks for them, so they are not listed. */
final class PassJob implements Job {
    static final String MARK = "internal-pass:";

    private final Options options;
    private final Supplier<Templates> templates;
    private final Pass pass;

    PassJob(Options options, Supplier<Templates> templates) {
        this.options = options;
        this.templates = templates;
        pass = Keyword.parse("pass", options.required(Option.TRANSFORM).substring(MARK.length()), Pass.values());
    }

    @Override
    public List<Size> sizes() {
        return pass.tracks().isEmpty()
                ? new SizeList(size -> !size.isMatrix(), "").parse(options.required(Option.SIZES))
                : List.of(Size.of(1));
    }

    @Override
    public List<Kernel> kernels(Size size) {
        List<Kernel> kernels = new ArrayList<>();
        for (int bits : options.has(Option.VECTOR) ? List.of(0, 128, 256, 512) : List.of(0)) {
            PassSpec spec = new PassSpec(pass, size.points(), bits);
            List<Routine> routines = routines(spec);
            if (!routines.isEmpty()) {
                PassClass printer = new PassClass(spec);
                routines.forEach(routine -> printer.add(routine, new PassGraphs(templates.get()).step(spec, routine)));
                Naming naming = options.naming(TransformJob.prefix(pass), "", size);
                kernels.add(new Kernel(printer.finish(naming.packageName(), naming.prefix()), List.of()));
            }
        }
        return kernels;
    }

    private List<Routine> routines(PassSpec spec) {
        boolean walsh = pass == Pass.WALSH_COLUMNS || pass == Pass.WALSH_RUNS;
        List<Direction> directions = walsh ? List.of(Direction.FORWARD) : List.of(Direction.values());
        return options.choices(Option.TYPE, pass.keyword(), List.of(DataType.values())).stream()
                .filter(type -> !spec.vector()
                        || (type.isFloating() && (pass != Pass.FFT_LEAF || spec.radix() % spec.lanes(type) == 0)))
                .flatMap(type -> directions.stream().map(direction -> new Routine(direction, type)))
                .toList();
    }
}
