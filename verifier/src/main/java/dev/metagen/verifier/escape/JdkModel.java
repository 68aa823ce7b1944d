package dev.metagen.verifier.escape;

import dev.metagen.spec.user.Logging;
import java.util.List;
import java.util.regex.Pattern;

/** What methods without bytecode do with references. Those that are not listed here may do anything with their arguments. */
record JdkModel(AbstractHeap heap) {
    private static final Pattern HARMLESS = Pattern.compile(
            "java/lang/(Object|Record|Enum)\\.(<init>|getClass|hashCode|equals|ordinal|name|compareTo|wait|notify\\w*)"
                    + "|java/lang/System\\.identityHashCode|java/util/Objects\\.(isNull|nonNull)");
    private static final Pattern READING = Pattern.compile(
            "java/util/Arrays\\.((deep)?([tT]oString|[eE]quals|[hH]ashCode)|binarySearch|mismatch|compare\\w*|stream)"
                    + "|java/util/stream/(Int|Long|Double)Stream\\.of|java/util/Objects\\.(hash|hashCode|deepEquals)"
                    + "|java/lang/String(Builder)?\\.(<init>|valueOf|append|format|formatted)"
                    + "|java/io/PrintStream\\.(print\\w*|format)|java/nio/\\w+Buffer\\.put");

    void call(String owner, String name, Invocation call) {
        String method = owner + "." + name;
        List<Pointer> arguments = call.arguments();
        if (name.equals("clone") || method.startsWith("java/util/Arrays.copyOf")) {
            HeapObject copy = new HeapObject("[");
            arguments.get(0).forEach(object -> call.result().add(object.isArray() ? copy : object));
            copy(arguments.get(0), heap.pointer(copy), call);
        } else if (method.equals("java/lang/System.arraycopy")) {
            copy(arguments.get(0), arguments.get(2), call);
        } else if (method.equals("java/util/Arrays.fill")) {
            heap.store(
                    arguments.get(0),
                    HeapObject.CELLS,
                    arguments.get(arguments.size() - 1),
                    call.role(),
                    call.caller());
        } else if (method.equals("java/util/Objects.requireNonNull")) {
            arguments.get(0).flowTo(call.result());
        } else if (READING.matcher(method).matches() || Logging.isLogger(owner)) {
            read(call);
        } else if (!HARMLESS.matcher(method).matches()) {
            unknown(call);
        }
    }

    void unknown(Invocation call) {
        call.arguments().forEach(argument -> argument.flowTo(heap.outside));
        call.result().add(heap.unknown);
    }

    /** Reads arrays to any depth. An object among them escapes, since its own methods are called. */
    void read(Invocation call) {
        Pointer all = heap.pointer();
        call.arguments().forEach(argument -> argument.flowTo(all));
        heap.load(all, HeapObject.CELLS, all, call.role(), call.caller());
        all.forEach(object -> {
            if (!object.isArray()) {
                heap.outside.add(object);
            }
        });
        call.result().add(heap.unknown);
    }

    private void copy(Pointer from, Pointer to, Invocation call) {
        Pointer cells = heap.pointer();
        heap.load(from, HeapObject.CELLS, cells, call.role(), call.caller());
        heap.store(to, HeapObject.CELLS, cells, call.role(), call.caller());
    }
}
