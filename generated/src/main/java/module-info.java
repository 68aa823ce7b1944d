/** The kernels that are bundled with Metagen's runtime. They are not for other users. */
@SuppressWarnings("module")
module dev.metagen.kernels {
    exports dev.metagen.kernels to
            dev.metagen;
}
