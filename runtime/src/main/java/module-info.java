/** Fast Fourier, Hartley, Walsh, cosine and sine transforms and convolutions. */
module dev.metagen {
    requires dev.metagen.kernels;
    requires static jdk.management;
    requires static org.jspecify;

    exports dev.metagen;

    // Kryo copies the fields of plans by reflection.
    opens dev.metagen;
}
