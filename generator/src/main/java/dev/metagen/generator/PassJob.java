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
    /** With more, a method is too long for C1, which may then leave it boxed for good. */
    private static final int MAX_HELD_VECTORS = 16;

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
                ? new SizeList(size -> true, "").parse(options.required(Option.SIZES))
                : List.of(Size.of(1));
    }

    @Override
    public List<Kernel> kernels(Size size) {
        List<Kernel> kernels = new ArrayList<>();
        for (int bits : List.of(0, 128, 256, 512)) {
            PassSpec spec = new PassSpec(pass, size, bits);
            List<Routine> routines = routines(spec);
            if (!routines.isEmpty()) {
                PassClass printer = new PassClass(spec);
                routines.forEach(routine -> printer.add(routine, new PassGraphs(templates.get()).steps(spec, routine)));
                Naming naming = options.naming(TransformJob.prefix(pass), "", size);
                kernels.add(new Kernel(printer.finish(naming.packageName(), naming.prefix()), List.of()));
            }
        }
        return kernels;
    }

    private boolean suits(PassSpec spec, DataType type) {
        if (pass == Pass.FFT_SPREAD_COMBINE && !spec.sparesShuffles()) {
            return false;
        }
        int lanes = spec.lanes(type);
        boolean transposes = pass == Pass.FFT_LEAF || pass == Pass.FFT_WHOLE;
        if (pass == Pass.FFT_WHOLE && (lanes < 2 || spec.size().points() > MAX_HELD_VECTORS * lanes)) {
            return false;
        }
        // Fixed counts only add speed, and few of the runtime's users have vectors this narrow.
        if (pass != Pass.FFT_WHOLE && spec.fixedCount() > 0 && spec.bits() == 128) {
            return false;
        }
        return !spec.vector()
                || (type.isFloating() && spec.fixedCount() % lanes == 0 && (!transposes || spec.radix() % lanes == 0));
    }

    private List<Routine> routines(PassSpec spec) {
        boolean walsh = pass == Pass.WALSH_COLUMNS || pass == Pass.WALSH_RUNS;
        List<Direction> directions = walsh ? List.of(Direction.FORWARD) : List.of(Direction.values());
        return options.choices(Option.TYPE, pass.keyword(), List.of(DataType.values())).stream()
                .filter(type -> suits(spec, type))
                .flatMap(type -> directions.stream().map(direction -> new Routine(direction, type)))
                .toList();
    }
}
