package dev.metagen.verifier.escape;

/** On whose behalf a method runs. Each method is analysed apart for each role. */
enum Role {
    /** The initialisers, constructors and statements that prepare the original. */
    SET_UP,
    /** The unrolled method, with any arguments. */
    METHOD,
    /** Everything else that a program can call, at any time. */
    OTHER
}
