/** Java source in, verified kernels and operation counts out. */
@SuppressWarnings("requires-automatic")
module dev.metagen.generator {
    requires ch.obermuhlner.math.big;
    requires com.fasterxml.jackson.core;
    requires com.github.javaparser.core;
    requires com.palantir.javapoet;
    requires dev.metagen.spec;
    requires dev.metagen.templates;
    requires dev.metagen.verifier;
    requires freemarker;
    requires java.compiler;
    requires org.objectweb.asm.tree;
    requires static org.jspecify;

    exports dev.metagen.generator;
}
