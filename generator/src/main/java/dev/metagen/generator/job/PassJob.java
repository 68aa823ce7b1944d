package dev.metagen.generator.job;

import dev.metagen.generator.Option;
import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.options.Options;
import dev.metagen.generator.passes.C1Limit;
import dev.metagen.generator.passes.PassKernels;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.passes.Passes;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Size;
import dev.metagen.verifier.Workers;
import java.util.List;
import java.util.function.Supplier;

/** The passes of Metagen's own runtime. Only its build asks for them, so they are not listed. */
public final class PassJob implements Job {
    public static final String MARK = "internal-pass:";

    /** Asks for every pass. */
    public static final String ALL = MARK + "all";

    private final Options options;
    private final Supplier<Templates> templates;
    private final Pass pass;

    public PassJob(Options options, Supplier<Templates> templates) {
        this.options = options;
        this.templates = templates;
        pass = Passes.named(options.required(Option.TRANSFORM).substring(MARK.length()));
    }

    @Override
    public List<Size> sizes() {
        return Bundle.parse(options.text(Option.SIZES, pass.bundle().sizes()));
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
        PassKernels kernels = new PassKernels(templates.get(), C1Limit.JDK_17);
        List<DataType> bundled = pass.bundle().types();
        for (int bits : pass.bundle().widths()) {
            for (DataType type :
                    options.has(Option.TYPE) ? options.choices(Option.TYPE, pass.keyword(), bundled) : bundled) {
                kernels.add(new PassSpec(pass, size, bits), type);
            }
        }
        return kernels.files(options.naming(pass.name(), "", size).packageName()).stream()
                .map(file -> new Kernel(file, List.of()))
                .toList();
    }
}
