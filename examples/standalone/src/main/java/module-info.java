module com.acme {
    requires dev.metagen;
}
