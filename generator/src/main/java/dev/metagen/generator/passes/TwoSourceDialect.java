package dev.metagen.generator.passes;

import dev.metagen.generator.emit.Dialect;
import dev.metagen.generator.emit.VectorDialect;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.DataType;
import java.util.List;

/**
 * The Vector API, for a kernel that only permutes, and takes the lanes of each result from two vectors. It sees its cells as integers,
 * since the indices of such a permute have the type of its operands.
 */
record TwoSourceDialect(VectorDialect cells) implements Dialect {
    /** An exact call of a method handle must have the declared types of its parameters. */
    private static final String ANY_VECTOR = "(" + VectorDialect.PACKAGE + ".Vector<?>) ";

    @Override
    public String typeName(DataType type) {
        return type == DataType.FLOAT ? "IntVector" : "LongVector";
    }

    @Override
    public String load(DataType type, String array, String index) {
        return cells.load(type, array, index)
                + (type == DataType.FLOAT ? ".reinterpretAsInts()" : ".reinterpretAsLongs()");
    }

    @Override
    public String store(DataType type, String value, String array, String index) {
        return "(" + value + ")" + (type == DataType.FLOAT ? ".reinterpretAsFloats()" : ".reinterpretAsDoubles()")
                + ".intoArray(" + array + ", " + index + ");";
    }

    @Override
    public String operation(Node.Operation operation, List<Operand> operands) {
        String integers = operation.type() == DataType.FLOAT ? "INTS" : "LONGS";
        if (operation.op() != Op.EVENS && operation.op() != Op.ODDS) {
            throw new InputException("A pass with permutes of two sources may only transpose.");
        }
        return "(" + typeName(operation.type()) + ") " + Bundle.TWO_SOURCES + "." + integers + ".invokeExact("
                + Bundle.TWO_SOURCES + "." + operation.op() + "_OF_" + integers + ", " + ANY_VECTOR
                + operands.get(0).text() + ", " + ANY_VECTOR + operands.get(1).text() + ")";
    }

    @Override
    public String scalar(DataType type, String text) {
        return cells.scalar(type, text);
    }
}
