package dev.metagen.generator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.spec.header.ScratchPool;
import dev.metagen.spec.transform.DataType;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** The {@link ScratchPool}s of one class. The verifier lets a method do nothing but return once it has given an array back. */
public final class ScratchPools {
    private static final ClassName POOL = ClassName.get("", ScratchPool.CLASS);

    private final Map<String, Pool> pools = new TreeMap<>();

    /**
     * The field of one pool.
     *
     * @param unit an expression by which the length of its arrays is multiplied, or empty
     */
    public record Pool(String field, DataType type, int length, String unit, String javadoc) {
        /** A statement that declares a variable, and borrows an array into it. */
        public String borrowNew(String array) {
            return type.keyword() + "[] " + borrow(array);
        }

        /** A statement that borrows an array into a variable that has been declared. */
        String borrow(String array) {
            return array + " = (" + type.keyword() + "[]) " + field + "." + ScratchPool.BORROW + "();\n";
        }

        /** A statement that returns the array in this variable to the pool. */
        public String giveBack(String array) {
            return field + "." + ScratchPool.GIVE_BACK + "(" + array + ");\n";
        }

        private Pool withRoomFor(Pool other) {
            return new Pool(field, type, Math.max(length, other.length), unit.isEmpty() ? other.unit : unit, javadoc);
        }
    }

    /** The class's pool for scratch arrays of this type. The parameters are those of {@link Pool}. */
    public Pool scratch(DataType type, int length, String unit, String javadoc) {
        return add(new Pool(type + "_SCRATCH", type, length, unit, javadoc));
    }

    /** The pool for the strips that are copied from a method's first, second or later array. */
    Pool strips(DataType type, int array, int length) {
        return add(new Pool(type + ScratchPool.STRIP + array, type, length, "", "Holds a strip of a matrix."));
    }

    /** The methods that name the same field share its arrays, which are long enough for each. */
    private Pool add(Pool pool) {
        return pools.merge(pool.field(), pool, Pool::withRoomFor);
    }

    public void addTo(TypeSpec.Builder type) {
        for (Pool pool : pools.values()) {
            String cells = pool.length() + (pool.unit().isEmpty() ? "" : " * " + pool.unit());
            type.addField(FieldSpec.builder(POOL, pool.field(), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("$L\n", pool.javadoc())
                    .initializer("new $T(new $L[0], $L)", POOL, pool.type().keyword(), cells)
                    .build());
        }
    }

    /** Adds the nested class to the text of a type that has a pool. JavaPoet takes no finished text for a class. */
    static String declaredIn(TypeSpec type, String text) {
        return type.fieldSpecs().stream().anyMatch(field -> field.type().equals(POOL))
                ? text.substring(0, text.lastIndexOf('}')) + "\n" + ScratchPool.SOURCE.replaceAll("(?m)^(?=.)", "    ")
                        + "}\n"
                : text;
    }
}
