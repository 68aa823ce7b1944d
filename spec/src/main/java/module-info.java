/** The model that the generator and the verifier share. It is for those two alone. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.metagen.spec {
    requires ch.obermuhlner.math.big;
    requires java.compiler;
    requires static org.jspecify;

    exports dev.metagen.spec.definition to
            dev.metagen.verifier;
    exports dev.metagen.spec.header to
            dev.metagen.generator,
            dev.metagen.verifier;
    exports dev.metagen.spec.math to
            dev.metagen.generator,
            dev.metagen.verifier;
    exports dev.metagen.spec.pass to
            dev.metagen.generator,
            dev.metagen.verifier;
    exports dev.metagen.spec.passes to
            dev.metagen.generator,
            dev.metagen.verifier;
    exports dev.metagen.spec.text to
            dev.metagen.generator,
            dev.metagen.verifier;
    exports dev.metagen.spec.transform to
            dev.metagen.generator,
            dev.metagen.verifier;
    exports dev.metagen.spec.user to
            dev.metagen.generator,
            dev.metagen.verifier;
}
