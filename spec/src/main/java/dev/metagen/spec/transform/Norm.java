package dev.metagen.spec.transform;

import dev.metagen.spec.text.Keyword;

/** Where the factor that makes a round trip exact goes. */
public enum Norm implements Keyword {
    BACKWARD,
    ORTHO,
    FORWARD,
    NONE
}
