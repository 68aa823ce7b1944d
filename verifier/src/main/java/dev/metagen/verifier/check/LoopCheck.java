package dev.metagen.verifier.check;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.header.ScratchPool;
import dev.metagen.spec.transform.Form;
import dev.metagen.verifier.proof.EntryProof;
import dev.metagen.verifier.proof.LoopFields;
import dev.metagen.verifier.proof.LoopFlow;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.InstrumentedClasses;
import dev.metagen.verifier.run.Tally;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shows that a routine of the loop form is the same linear map in every call. First it shows that all calls execute the
 * same instructions. Then a single call shows that those stay within the arrays and read no stale value, and counts
 * them.
 */
public final class LoopCheck {
    /**
     * The limit on executed basic blocks for each point, including the filling of tables. It is ten times what any
     * length needs.
     */
    private static final long FUEL = 1000;

    private final Classes classes;
    private final Bytecode code;
    private final KernelSpec spec;
    private final List<String> tables;

    public LoopCheck(Classes classes, Bytecode code, KernelSpec spec) {
        this.classes = classes;
        this.code = code;
        this.spec = spec;
        tables = Stream.of(code.name() + "$" + Form.TABLES_CLASS)
                .filter(classes::has)
                .toList();
    }

    /** Returns what one call does. */
    public Tally run(Routine routine) {
        Entry passes = spec.passes(routine);
        for (Entry entry : spec.entries(routine)) {
            Fault.blaming(code.name() + "." + entry, () -> {
                EntryProof.guarding(code, spec, entry, passes);
                return entry;
            });
        }
        Entry simplest = spec.entries(routine).get(0);
        return Fault.blaming(code.name() + "." + simplest, () -> {
            LoopFields.require(
                    code,
                    tables.stream()
                            .map(name -> new Bytecode(classes.bytecode(name)))
                            .toList());
            try {
                return meter(simplest, LoopFlow.read(code, passes));
            } catch (Classes.Thrown e) {
                throw new Fault("threw " + e.getMessage());
            }
        });
    }

    private Tally meter(Entry entry, Map<InstrumentedClasses.Site, Tally> work) {
        InstrumentedClasses metered = new InstrumentedClasses(
                classes,
                Stream.concat(Stream.of(code.name()), tables.stream()).toList(),
                FUEL * (spec.size().points() + 16));
        Classes.Call call = metered.classes().method(code.name(), entry);
        Object[] clean = after(call, entry, scratch(metered.classes()), () -> 0);
        Tally[] total = {Tally.NOTHING};
        Set<String> methods = new HashSet<>();
        metered.drain((site, rounds) -> {
            Tally once = work.get(site);
            if (once != null) {
                int bytes = methods.add(site.method()) ? code.size(code.method(site.method())) : 0;
                total[0] = total[0].plus(once.times(rounds))
                        .plus(new Tally(OpCount.ZERO, OpCount.ZERO, 0, 0, Integer.signum(bytes), bytes));
            }
        });
        // A NaN makes good garbage, since it survives every sum and product.
        LongSupplier garbage = entry.buffers().get(0).type().isFloating()
                ? () -> Double.doubleToLongBits(Double.NaN)
                : new Random(Subject.SEED)::nextLong;
        if (!Arrays.deepEquals(clean, after(call, entry, scratch(metered.classes()), garbage))) {
            throw new Fault("reads its scratch before it has written it, or leaves an output unwritten");
        }
        return total[0];
    }

    /**
     * Calls the routine on zeros, in arrays of exactly the needed length. Every cell that is not an input starts as
     * garbage.
     */
    private static Object[] after(Classes.Call call, Entry entry, List<Object> scratch, LongSupplier garbage) {
        List<Object> unset = new ArrayList<>(scratch);
        Object[] arrays = new Object[entry.buffers().size()];
        for (int i = 0; i < arrays.length; i++) {
            Buffer buffer = entry.buffers().get(i);
            arrays[i] = Array.newInstance(buffer.type().primitive(), buffer.length());
            if (!buffer.isRead()) {
                unset.add(arrays[i]);
            }
        }
        for (Object array : unset) {
            for (int cell = 0, length = Array.getLength(array); cell < length; cell++) {
                Cells.set(array, cell, garbage.getAsLong());
            }
        }
        call.with(arrays);
        return arrays;
    }

    /** Initialises the class, and returns the scratch arrays that this thread's next call can get. */
    private List<Object> scratch(Classes loaded) {
        List<Object> arrays = new ArrayList<>();
        try {
            for (Field field : Class.forName(code.name(), true, loaded).getDeclaredFields()) {
                field.setAccessible(true);
                if (field.getType() == ThreadLocal.class && field.get(null) instanceof ThreadLocal<?> local) {
                    arrays.add(local.get());
                } else if (field.getType().getName().replace('.', '/').equals(code.poolClass())) {
                    Field slots = field.getType().getDeclaredField(ScratchPool.SLOTS);
                    slots.setAccessible(true);
                    AtomicReferenceArray<?> idle = (AtomicReferenceArray<?>) slots.get(field.get(null));
                    IntStream.range(0, idle.length())
                            .mapToObj(idle::get)
                            .filter(Objects::nonNull)
                            .forEach(arrays::add);
                }
            }
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            throw new Fault("cannot be loaded: " + (e.getCause() == null ? e : e.getCause()));
        }
        return arrays;
    }
}
