package dev.metagen.generator.interpret.fields;

import com.github.javaparser.ast.Node;
import dev.metagen.generator.interpret.Deviation;
import dev.metagen.generator.interpret.Freeze;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.values.Place;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.SourceClass;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Logs which of the existing fields and cells two consecutive calls read and write. If the second call leaves
 * everything that it read unchanged, every later call behaves in the same way.
 */
public final class AccessLog {
    /** @param value null if the place was written before it was read */
    private record FirstUse(
            Place place,
            Object holder,
            String name,
            @Nullable Value value,
            @Nullable Node statement) {}

    private final Map<Object, FirstUse> uses = new LinkedHashMap<>();
    private final Set<SourceClass> used = new HashSet<>();
    private final Set<Variable> onDataPath = new HashSet<>();
    private final Set<Object> read = new HashSet<>();
    private final Set<Object> written = new HashSet<>();
    private final Set<Object> changed = new HashSet<>();
    private final Set<Variable> adapted = new HashSet<>();
    private final Map<Object, FirstUse> carried = new LinkedHashMap<>();
    private final Machine machine;
    private int epoch;
    private int started;
    private int firstStarted;
    private int calls;
    private @Nullable Node statement;

    public AccessLog(Machine machine) {
        this.machine = machine;
    }

    public int epoch() {
        return epoch;
    }

    /** The epoch of an object that is made now. What a class's initialiser makes is older than any call. */
    public int birth() {
        return machine.initializers.isRunning() ? 0 : epoch;
    }

    /** Begins an epoch, as each call does, and each change of path. */
    public void tick() {
        epoch++;
    }

    public int calls() {
        return calls;
    }

    /** Marks a field as a parameter of the kernel. It is then neither state nor a constant. */
    public void wire(Variable field) {
        adapted.add(field);
    }

    public boolean isAdapted(Variable field) {
        return adapted.contains(field);
    }

    /** Marks a field that lies on the path to the data of the data option. */
    public void pass(Variable field) {
        onDataPath.add(field);
    }

    boolean isOnDataPath(Variable field) {
        return onDataPath.contains(field);
    }

    public void start() {
        noteChanges();
        started = ++epoch;
        firstStarted = calls++ == 0 ? started : firstStarted;
        uses.clear();
    }

    /** Whether a call is running, and something that was made in this epoch was there before it. */
    public boolean isWatching(int born) {
        return born < started && !machine.taintedState.isPreparing();
    }

    boolean isMadeByCall(int born) {
        return born >= firstStarted;
    }

    public void moveTo(Node next) {
        statement = next;
    }

    public void use(SourceClass type) {
        if (used.add(type)) {
            machine.findings.units().add(type.imports().unit());
        }
    }

    /** The classes whose code or constants the run has used. */
    Set<SourceClass> used() {
        return used;
    }

    /** Records a synchronized block or method. */
    public void lock(SourceClass owner, Node place) {
        if (isWatching(0)) {
            machine.findings.add(new Deviation(
                    owner + "." + Freeze.LOCKS,
                    "",
                    "The kernel does not take the locks of " + owner,
                    "Threads that share its arrays must hold a lock around each call",
                    place,
                    machine.freeze.covers(owner, Freeze.LOCKS)));
        }
    }

    /** Whether a call has relied on what a field or an array held before it. */
    boolean wasRead(Object holder) {
        return read.contains(holder);
    }

    boolean carriesState(Object holder) {
        return carried.containsKey(holder);
    }

    boolean wasWritten(Object holder) {
        return written.contains(holder);
    }

    /** Whether a call may leave a different value in this place. A call that throws may never restore the old value. */
    boolean wasChanged(Object holder) {
        return changed.contains(holder) || (wasWritten(holder) && machine.checks.canThrow());
    }

    /** Returns the places that the call has read and then left with another value. */
    private List<FirstUse> noteChanges() {
        List<FirstUse> overwritten = List.copyOf(uses.values()).stream()
                .filter(use -> use.value() != null
                        && written.contains(use.holder())
                        && !use.value().equals(use.place().get()))
                .toList();
        overwritten.forEach(use -> changed.add(use.holder()));
        return overwritten;
    }

    /** @param holder a field, or an array of which the place is a cell */
    public Place watch(Place place, Object holder, int cell, String name) {
        Object key = List.of(holder, cell);
        return Place.of(
                place.type(),
                () -> {
                    Value value = place.get();
                    FirstUse use = new FirstUse(place, holder, name, value, statement);
                    if (uses.putIfAbsent(key, use) == null) {
                        read.add(holder);
                    }
                    if (machine.symbols.isStale(value)) {
                        carried.putIfAbsent(holder, use);
                    }
                    return value;
                },
                value -> {
                    if (uses.putIfAbsent(key, new FirstUse(place, holder, name, null, statement)) == null) {
                        changed.add(holder);
                    }
                    written.add(holder);
                    place.set(value);
                });
    }

    /**
     * After the second call, the places through which it received state from the first. If the call has failed, the
     * list is incomplete.
     */
    public List<Deviation> state(boolean complete, FieldPaths paths) {
        if (complete) {
            noteChanges().forEach(use -> carried.putIfAbsent(use.holder(), use));
        }
        return carried.values().stream()
                .map(use -> new Deviation(
                        "",
                        paths.of(use.holder()).orElse(""),
                        use.name() + " carries state from one call to the next",
                        "A kernel has no state of its own",
                        use.statement(),
                        false))
                .toList();
    }
}
