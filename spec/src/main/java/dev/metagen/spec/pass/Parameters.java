package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the parameters of a pass's methods, in the order of their first mention. */
public final class Parameters {
    /** The Java type of a parameter. */
    public enum Kind {
        /** An array of the kernel's own type. */
        CELLS,
        /** An {@code int[]} of offsets. */
        OFFSETS,
        NUMBER
    }

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    public String array(String name) {
        kinds.put(name, Kind.CELLS);
        return name;
    }

    public String offsets(String name) {
        kinds.put(name, Kind.OFFSETS);
        return name;
    }

    public Polynomial number(String name) {
        kinds.put(name, Kind.NUMBER);
        return Polynomial.symbol(name);
    }

    /** The parameter {@code count}. A kernel with a fixed count has it too, and ignores it. */
    public Polynomial count(PassShape shape) {
        Polynomial given = number("count");
        return shape.count() > 0 ? Polynomial.of(shape.count()) : given;
    }

    /** The layout of a pass with these parameters. */
    public PassLayout around(Nest... nests) {
        return new PassLayout(new LinkedHashMap<>(kinds), List.of(nests), false);
    }
}
