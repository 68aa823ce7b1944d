package dev.metagen.spec.transform;

import dev.metagen.spec.text.Keyword;

/** Which element position k holds: k itself, k with its bits reversed, or k XOR k/2. */
public enum Order implements Keyword {
    NATURAL,
    REVBIN,
    GRAY
}
