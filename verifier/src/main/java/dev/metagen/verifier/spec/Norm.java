package dev.metagen.verifier.spec;

/** Where the factor that makes a round trip exact goes. */
public enum Norm implements Keyword {
    BACKWARD,
    ORTHO,
    FORWARD,
    NONE
}
