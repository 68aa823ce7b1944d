package dev.metagen.spec.transform;

import dev.metagen.spec.text.Keyword;

/** The two methods of a transform. */
public enum Direction implements Keyword {
    FORWARD,
    INVERSE
}
