/** The proofs and checks, for the generator alone. */
@SuppressWarnings({"module", "requires-automatic", "exports"})
module dev.metagen.verifier {
    requires dev.metagen.spec;
    requires jdk.compiler;
    requires org.objectweb.asm.tree.analysis;
    requires static org.jspecify;

    exports dev.metagen.verifier to
            dev.metagen.generator;
    exports dev.metagen.verifier.check to
            dev.metagen.generator;
    exports dev.metagen.verifier.escape to
            dev.metagen.generator;
    exports dev.metagen.verifier.original to
            dev.metagen.generator;
    exports dev.metagen.verifier.run to
            dev.metagen.generator;
}
