package dev.metagen.templates.passes;

/** It has no stage: the cells keep their values and their order, and the definition's addresses do the moving. */
public final class Zip {
    private Zip() {}
}
