package dev.metagen.generator.graph;

import dev.metagen.spec.transform.DataType;
import java.lang.reflect.Method;
import java.util.List;

/** What a lookup or a call applies to its operands. */
public sealed interface Mapping {
    /**
     * An array of constants. A run creates only one object for each distinct content, so tables can be compared by
     * identity.
     */
    final class Table implements Mapping {
        private final DataType type;
        private final List<Node> cells;

        public Table(DataType type, List<Node> cells) {
            this.type = type;
            this.cells = List.copyOf(cells);
        }

        public DataType type() {
            return type;
        }

        public List<Node> cells() {
            return cells;
        }
    }

    /**
     * A static method of the JDK.
     *
     * @param owner the simple name of the class that the loop names
     * @param portable the method, or its counterpart in StrictMath, which gives the same result on every machine
     */
    record Function(String owner, String name, Method portable) implements Mapping {}
}
