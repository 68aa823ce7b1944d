/** The definitions and checks, for the generator alone. */
@SuppressWarnings({"module", "requires-automatic", "exports"})
module dev.metagen.verifier {
    requires ch.obermuhlner.math.big;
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
    exports dev.metagen.verifier.math to
            dev.metagen.generator;
    exports dev.metagen.verifier.pass to
            dev.metagen.generator;
    exports dev.metagen.verifier.run to
            dev.metagen.generator;
    exports dev.metagen.verifier.spec to
            dev.metagen.generator;
    exports dev.metagen.verifier.timing to
            dev.metagen.generator;
}
