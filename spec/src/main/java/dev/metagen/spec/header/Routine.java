package dev.metagen.spec.header;

import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import java.io.Serializable;

/** One computation in a generated class. Its overloads share their arithmetic. */
public record Routine(String method, DataType type) implements Serializable {
    public Routine(Direction direction, DataType type) {
        this(direction.keyword(), type);
    }

    public Direction direction() {
        return method.equals(Direction.INVERSE.keyword()) ? Direction.INVERSE : Direction.FORWARD;
    }

    @Override
    public String toString() {
        return method + " " + type.keyword();
    }
}
