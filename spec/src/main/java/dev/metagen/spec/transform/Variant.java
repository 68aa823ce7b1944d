package dev.metagen.spec.transform;

import dev.metagen.spec.text.Keyword;
import java.util.List;

/** The forms of a transform. {@link Transform#variants} says which belong to which. */
public enum Variant implements Keyword {
    I,
    II,
    III,
    IV,
    STANDARD,
    NATURAL,
    DYADIC,
    SEQUENCY,
    IN_PLACE,
    INTEGER,
    CYCLIC,
    NEGACYCLIC,
    LINEAR,
    CORRELATION,
    GRAY,
    HARTLEY;

    @Override
    public String keyword() {
        return compareTo(IV) <= 0 ? Integer.toString(ordinal() + 1) : Keyword.super.keyword();
    }

    @Override
    public List<String> aliases() {
        return List.of(Keyword.super.keyword());
    }
}
