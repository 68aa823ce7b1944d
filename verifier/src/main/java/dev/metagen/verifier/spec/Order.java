package dev.metagen.verifier.spec;

/** Which element position k holds: k itself, k with its bits reversed, or k XOR k/2. */
public enum Order implements Keyword {
    NATURAL,
    REVBIN,
    GRAY
}
