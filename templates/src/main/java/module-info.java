/** The reference loops and report pages, for the generator alone. Open, since it reads them as resources. */
@SuppressWarnings("module")
open module dev.metagen.templates {
    requires static org.jspecify;

    exports dev.metagen.templates to
            dev.metagen.generator;
    exports dev.metagen.templates.fft to
            dev.metagen.generator;
}
