package dev.metagen.generator.loops;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.transform.DataType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The names in the method of one pass: its tables, its arrays, and the offsets that its caller computes. */
final class PassCallScope {
    static final String FACTORS = "factors";
    private static final String OFFSETS = "places";

    private final Program program;
    private final TableFields tables;
    private final Set<String> declarations = new LinkedHashSet<>();
    private final Map<Entry.Parameter, String> arguments = new LinkedHashMap<>();
    private final Map<List<Object>, String> offsets = new HashMap<>();

    PassCallScope(Program program, TableFields tables) {
        this.program = program;
        this.tables = tables;
    }

    /**
     * Rewrites an address in terms of the method's own parameters.
     *
     * @param inner whether a variable belongs to the pass's own loops
     */
    Address within(Address address, Predicate<String> inner) {
        Address named = address.in(this::array);
        Polynomial outer = address.start().without(inner);
        if (outer.isConstant()) {
            return named;
        }
        String offset = offsets.computeIfAbsent(List.of(named.array(), outer), key -> {
            String name = named.array() + "From";
            while (offsets.containsValue(name)) {
                name += "Too";
            }
            arguments.put(new Entry.Parameter(int.class, name), outer.toString());
            return name;
        });
        return new Address(
                named.array(),
                named.start().minus(outer).plus(Polynomial.symbol(offset)),
                named.lookup(),
                named.offset());
    }

    String declarations() {
        return String.join("", declarations);
    }

    List<Entry.Parameter> parameters() {
        return List.copyOf(arguments.keySet());
    }

    String arguments() {
        return String.join(", ", arguments.values());
    }

    private String array(String name) {
        DataType type = program.routine().type();
        for (Table table : program.tables()) {
            if (table.name().equals(name)) {
                String local = table.holdsOffsets() ? OFFSETS : FACTORS;
                declarations.add((table.holdsOffsets() ? "int" : type.keyword()) + "[] " + local + " = "
                        + tables.add(table, type) + ";\n");
                return local;
            }
        }
        arguments.put(new Entry.Parameter(type.primitive().arrayType(), name), name);
        return name;
    }
}
