package dev.metagen.generator.interpret.fields;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.interpret.Deviation;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Operators;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.verifier.escape.EscapeAnalysis;
import dev.metagen.verifier.escape.Targets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the fields and arrays that the calls have used. A kernel treats the values that the calls read as constants,
 * and drops their writes. Each of these is a {@link Deviation}, unless the bytecode shows that no other code can change
 * what was read, or read what was written.
 */
public final class FieldAudit {
    private static final int MAX_SHOWN = 8;

    private final Machine machine;
    private final AccessLog accessLog;
    private final Function<EscapeAnalysis.Scope, EscapeAnalysis> analyser;
    private @Nullable EscapeAnalysis analysis;

    /** The locations that are reached through a field which other code can reassign, each with the reason. */
    private final Map<Object, String> replaceable = new HashMap<>();

    public FieldAudit(Machine machine, Function<EscapeAnalysis.Scope, EscapeAnalysis> analyser) {
        this.machine = machine;
        this.accessLog = machine.accessLog;
        this.analyser = analyser;
    }

    public void run(FieldPaths paths) {
        for (FieldPaths.Location at : paths.all()) {
            String inherited =
                    at.parent() == null ? null : replaceable.get(at.parent().holder());
            Optional<String> change = accessLog.wasRead(at.holder())
                    ? change(at).or(() -> Optional.ofNullable(inherited))
                    : Optional.empty();
            if (accessLog.isOnDataPath(at.variable()) && !accessLog.wasWritten(at.holder())) {
                // The caller passes whatever data is there. Only the other fields of those objects become constants.
                change.ifPresent(reason -> replaceable.put(at.holder(), reason));
            } else if (!accessLog.carriesState(at.holder())) {
                judge(at, change);
            }
        }
    }

    private void judge(FieldPaths.Location at, Optional<String> change) {
        if (change.isPresent() && holdsScratch(at)) {
            addWrite(at, change.get());
        } else if (change.isPresent()) {
            add(
                    at,
                    "The kernel takes the field " + at.field() + " to be "
                            + text(at.variable().peek()),
                    change.get());
        } else if (accessLog.wasChanged(at.holder())) {
            doubt(at.field())
                    .or(() -> uses(at).reader().map(code -> "It can be read by " + code))
                    .ifPresent(cause -> addWrite(at, cause));
        }
    }

    /** The objects that the arg option has made are the caller's, so all data that is left in them is lost. */
    public void runOnArguments(FieldPaths paths) {
        for (FieldPaths.Location at : paths.all()) {
            Stream<Value> values = at.array() == null
                    ? Stream.of(at.variable().peek())
                    : IntStream.range(0, at.array().length()).mapToObj(at.array()::get);
            if (values.anyMatch(Value.Data.class::isInstance)) {
                addWrite(at, "It belongs to an argument, and so to the caller");
            }
        }
    }

    /** Why a location that the method has read is not known to be constant. */
    private Optional<String> change(FieldPaths.Location at) {
        Optional<String> doubt = doubt(at.field());
        if (doubt.isPresent() || (at.array() == null && at.field().isFinal())) {
            return doubt;
        }
        // A table that these calls filled keeps the values that they gave it. The same holds for scratch that they
        // write before they read it.
        boolean settled = accessLog.wasWritten(at.holder()) || accessLog.isMadeByCall(at.born()) || holdsScratch(at);
        return uses(at).writer()
                .or(() -> Optional.of("the method itself, in a call with other arguments")
                        .filter(code -> uses(at).methodWrites() && !settled))
                .map(code -> "It can be changed by " + code);
    }

    /** Whether it is a field whose array the calls write before they read it. */
    private boolean holdsScratch(FieldPaths.Location at) {
        Value array = at.variable().peek();
        return at.array() == null && accessLog.wasWritten(array) && !accessLog.wasRead(array);
    }

    private static Optional<String> doubt(SourceField field) {
        return field.isVolatile()
                ? Optional.of("'" + field.name() + "' is volatile, so other threads are meant to use it")
                : field.unknownAnnotation().map(name -> "@" + name + " may let other code use it");
    }

    private Targets.Uses uses(FieldPaths.Location at) {
        if (analysis == null) {
            Set<SourceClass> topLevel =
                    accessLog.used().stream().map(SourceClass::topLevel).collect(Collectors.toSet());
            analysis = analyser.apply(new EscapeAnalysis.Scope(
                    topLevel.stream().map(SourceClass::binaryName).collect(Collectors.toSet()),
                    machine.initializers.triggered().stream()
                            .map(SourceClass::binaryName)
                            .collect(Collectors.toSet()),
                    topLevel.stream()
                            .flatMap(SourceClass::withNested)
                            .flatMap(type -> type.declaredFields().stream())
                            .filter(field -> field.unknownAnnotation().isPresent())
                            .map(SourceField::qualifiedName)
                            .collect(Collectors.toSet())));
        }
        return at.uses(analysis);
    }

    private void addWrite(FieldPaths.Location at, String cause) {
        add(at, "The kernel does not write the field " + at.field() + ", in which the method leaves a result", cause);
    }

    private void add(FieldPaths.Location at, String effect, String cause) {
        SourceField field = at.field();
        machine.findings.add(new Deviation(
                field.toString(),
                at.path(),
                effect,
                cause,
                field.declaration(),
                machine.freeze.covers(field.owner(), field.name())));
    }

    private static String text(Value value) {
        if (value instanceof ArrayValue array) {
            boolean nested = !(array.type().component() instanceof Primitive);
            int shown = Math.min(array.length(), nested ? MAX_SHOWN / 2 : MAX_SHOWN);
            return IntStream.range(0, shown)
                    .mapToObj(array::get)
                    .map(cell -> cell instanceof ArrayValue row && !(row.type().component() instanceof Primitive)
                            ? "an array"
                            : text(cell))
                    .collect(joining(
                            ", ", "[", shown < array.length() ? ", and " + (array.length() - shown) + " more]" : "]"));
        }
        if (value instanceof ObjectValue object) {
            return object.constant() != null ? object.constant().name() : "an object of " + object.type();
        }
        if (value instanceof Value.Whole || value instanceof Value.Real || value instanceof Value.Text) {
            return value instanceof Value.Text text ? '"' + text.value() + '"' : Operators.text(value);
        }
        return value instanceof Value.Null ? "null" : "data";
    }
}
