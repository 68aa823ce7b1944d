package dev.metagen.verifier.spec;

/** The two methods of a transform. */
public enum Direction implements Keyword {
    FORWARD,
    INVERSE
}
