package dev.metagen.spec.header;

import dev.metagen.spec.text.Fields;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one generated class computes. */
public sealed interface Spec permits KernelSpec, UserSpec, PassSpec, DispatcherSpec {
    Size size();

    /** Names the transform or the user's method. */
    default String subject() {
        return convention();
    }

    /** The name of the class, without its package. */
    default String simpleName(String prefix) {
        return prefix + size() + (vector() ? "Vector" : "");
    }

    /**
     * The arguments by which a dispatcher or a kernel factory finds this class, by name. Empty if it has no dispatcher.
     */
    default Map<String, Integer> key() {
        Map<String, Integer> key = new LinkedHashMap<>();
        if (!vector()) {
            if (size().isMatrix()) {
                key.put("rows", size().rows());
            }
            key.put(size().isMatrix() ? "columns" : "n", size().columns());
        }
        return key;
    }

    /** The overloads of a routine, the simplest first. */
    List<Entry> entries(Routine routine);

    /** What the classes behind one dispatcher must have in common, so that it means one thing at every size. */
    String convention();

    /** Whether the class uses the Vector API. */
    boolean vector();

    /** Whether one array may not be passed for both, even if it is only read or the cells do not overlap. */
    default boolean needsDistinct(Buffer one, Buffer other) {
        return false;
    }

    /** The oldest header format that can state it. */
    default int format() {
        return 1;
    }

    Fields fields();

    static Spec from(Fields fields) {
        String kind = fields.text("kind");
        return switch (kind) {
            case KernelSpec.KIND -> KernelSpec.from(fields);
            case UserSpec.KIND -> UserSpec.from(fields);
            case PassSpec.KIND -> PassSpec.from(fields);
            case DispatcherSpec.KIND -> new DispatcherSpec(false);
            case DispatcherSpec.FACTORY_KIND -> new DispatcherSpec(true);
            default -> throw new InputException("'" + kind + "' is not a kind of class.");
        };
    }
}
