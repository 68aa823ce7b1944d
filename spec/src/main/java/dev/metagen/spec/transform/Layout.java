package dev.metagen.spec.transform;

import dev.metagen.spec.text.Keyword;

/** How a transform's values lie in its arrays. */
public enum Layout implements Keyword {
    REAL,
    INTERLEAVED,
    SPLIT,
    BINS,
    PACKED,
    HALFCOMPLEX
}
