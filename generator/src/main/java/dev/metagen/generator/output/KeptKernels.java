package dev.metagen.generator.output;

import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.text.InputException;
import dev.metagen.verifier.SourceFile;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.List;
import java.util.Optional;

/** Checks the kernels that earlier runs have left in a folder, before new ones join their dispatcher. */
final class KeptKernels {
    private KeptKernels() {}

    /**
     * Says why a kernel must not stay, if it is not known to compute what the new ones do.
     *
     * @param strict whether the new ones have the original's bits, as this one then must
     */
    static Optional<String> objection(SourceFile kernel, boolean strict, Verifier verifier) {
        Header header = kernel.header();
        if (!(header.spec() instanceof UserSpec spec)) {
            return Optional.of("is from an earlier release, and is right only for some integers")
                    .filter(reason -> header.spec() instanceof KernelSpec builtIn
                            && header.costs().keySet().stream().anyMatch(builtIn::limits));
        }
        try {
            verifier.kernels(List.of(kernel));
        } catch (VerificationFailure | InputException e) {
            return Optional.of("does not pass verification against the source as it is now");
        }
        if (verifier.outdated().contains(header.simpleName())) {
            return Optional.of("was made from an earlier version of the source");
        }
        if (strict && !spec.strict()) {
            Header exact = new Header(
                    header.packageName(), header.prefix(), spec.asStrict(), header.command(), header.costs());
            try {
                verifier.kernels(List.of(new SourceFile(exact, kernel.text(), kernel.root())));
            } catch (VerificationFailure e) {
                return Optional.of("is not strict");
            }
        }
        return Optional.empty();
    }
}
