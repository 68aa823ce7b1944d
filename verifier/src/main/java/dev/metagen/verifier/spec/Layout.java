package dev.metagen.verifier.spec;

/** How a transform's values lie in its arrays. */
public enum Layout implements Keyword {
    REAL,
    INTERLEAVED,
    SPLIT,
    BINS,
    PACKED,
    HALFCOMPLEX
}
