package dev.metagen.verifier.formula;

import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.run.Cells;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/** A function of up to three cells that is no instruction. Where Java would throw, it gives 0. */
public sealed interface Mapping {
    long apply(long[] cells);

    /** An array of constants. */
    record Table(DataType type, List<Long> cells, long least, long most) implements Mapping {
        public static Table of(DataType type, List<Long> cells) {
            LongSummaryStatistics range = cells.stream().mapToLong(cell -> cell).summaryStatistics();
            return new Table(type, cells, range.getMin(), range.getMax());
        }

        @Override
        public long apply(long[] index) {
            return index[0] >= 0 && index[0] < cells.size() ? cells.get((int) index[0]) : 0;
        }
    }

    /**
     * A static method of the JDK.
     *
     * @param loose whether the code calls its counterpart in {@code Math}, whose last bit depends on the machine
     */
    record Call(Method method, boolean loose) implements Mapping {
        @Override
        public long apply(long[] cells) {
            Class<?>[] types = method.getParameterTypes();
            Object[] arguments = new Object[types.length];
            Arrays.setAll(arguments, i -> Cells.boxed(DataType.of(types[i]), cells[i]));
            try {
                return Term.unboxed(method.invoke(null, arguments)).cell();
            } catch (ReflectiveOperationException e) {
                return 0;
            }
        }
    }
}
