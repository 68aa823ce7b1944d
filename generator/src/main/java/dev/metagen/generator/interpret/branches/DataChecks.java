package dev.metagen.generator.interpret.branches;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Rejection;
import dev.metagen.generator.interpret.Deviation;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.Flow;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceMethod;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the exceptions that only some data causes. The kernel looks for them before it writes anything. */
public final class DataChecks {
    private static final int MAX_MESSAGE = 200;

    /** Ends the running path. */
    public static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failed() {
            super(null, null, false, false);
        }
    }

    private final Machine machine;
    private final Map<Rejection, Value> rejected = new LinkedHashMap<>();
    private final Map<List<Object>, Value.Data> throwing = new LinkedHashMap<>();
    private Refusal last = Refusal.thrown("an exception");

    public DataChecks(Machine machine) {
        this.machine = machine;
    }

    public void restart() {
        rejected.clear();
        throwing.clear();
    }

    /**
     * Records an operation that throws for some data, such as an integer division. The kernel must execute it even if
     * its result is unused.
     *
     * @param cause the value that decides whether it throws. One operation for each is enough
     * @param ifCaught why there is no kernel if the code catches the exception
     */
    public void keep(Value.Data operation, Value cause, Class<?> exception, String ifCaught) {
        machine.handlers.requireUncaught(new ForeignType(exception.getName()), ifCaught);
        // The same value can be both the result of a throwing operation and a divisor. Those are two different ways to
        // throw.
        throwing.putIfAbsent(List.of(cause, cause.equals(operation)), operation);
    }

    /** The operations that can throw, in the order in which they ran. */
    public List<Graph.Output> throwing() {
        return throwing.values().stream()
                .map(operation -> new Graph.Output(Cell.NOWHERE, operation.node()))
                .toList();
    }

    /** Why there is no kernel, if no path is left. */
    public Refusal last() {
        return last;
    }

    public boolean canThrow() {
        return !rejected.isEmpty() || !throwing.isEmpty();
    }

    public List<Rejection> rejections() {
        return List.copyOf(rejected.keySet());
    }

    /** At the end of a call: 0 for good data, and else the number of a rejection. */
    public Value fault() {
        List<Value> flags = List.copyOf(rejected.values());
        Value number = Value.of(flags.size());
        for (int i = flags.size() - 2; i >= 0; i--) {
            number = machine.merges.select(flags.get(i), Value.of(i + 1), number);
        }
        return machine.merges.select(machine.paths.route().reach, Value.of(0), number);
    }

    /** The arguments are not evaluated, since they often describe the data. */
    public Flow run(ThrowStmt statement, Frame frame) {
        Expression thrown = statement.getExpression();
        JavaType type = classOf(thrown, frame);
        if (!machine.paths.isConditional()) {
            throw Refusal.thrown(type == null ? "an exception" : type.toString());
        }
        if (type == null) {
            throw Refusal.limit(
                    "The class of this exception is not known here. Write 'throw new', or call a method that returns 'new'.");
        }
        String name = type.toString();
        String qualified = (type instanceof SourceClass source ? source.binaryName() : ((ForeignType) type).name())
                .replace('$', '.');
        if (!standIn(type).getName().equals(qualified)) {
            machine.findings.replacedExceptions().add(qualified);
            machine.findings.add(new Deviation(
                    qualified,
                    "",
                    "The kernel throws " + standIn(type).getSimpleName() + " in place of " + name,
                    "It can throw only the JDK's unchecked exceptions, since it depends on nothing and declares none",
                    statement,
                    machine.freeze.names(qualified)));
        }
        String message = thrown instanceof ObjectCreationExpr creation
                        && creation.getArguments().size() == 1
                        && machine.statics.isConstant(creation.getArgument(0), frame)
                        && machine.expressions.evaluate(creation.getArgument(0), frame) instanceof Value.Text text
                ? text.value()
                : frame.owner() + " throws " + thrown.toString().replaceAll("\\s+", " ");
        last = Refusal.thrown(name).at(statement);
        reject(type, message);
        return Flow.FAILED;
    }

    /** The exact class of an exception that is made on the spot, or by a method that makes only one kind. */
    private @Nullable JavaType classOf(Expression thrown, Frame frame) {
        if (!(thrown instanceof MethodCallExpr call)) {
            return thrown.isObjectCreationExpr() ? machine.staticTypes.of(thrown, frame) : null;
        }
        JavaType owner = call.getScope()
                .map(scope -> machine.names.asType(scope, frame))
                .orElseGet(() -> machine.calls.declaringType(call.getNameAsString(), frame.owner()));
        Set<JavaType> made = new HashSet<>();
        for (SourceMethod factory : owner instanceof SourceClass source
                ? source.methods(call.getNameAsString())
                : List.<SourceMethod>of()) {
            factory.declaration()
                    .findAll(ReturnStmt.class)
                    .forEach(exit -> made.add(
                            exit.getExpression().orElse(null) instanceof ObjectCreationExpr creation
                                    ? factory.owner().scope().resolve(creation.getType())
                                    : factory.returnType()));
        }
        // Otherwise assume the declared class. If the real one differs, the verifier reports that.
        return made.size() == 1 ? made.iterator().next() : machine.staticTypes.of(thrown, frame);
    }

    /** Continues only with the inputs for which a flag is true. */
    public void require(Value flag, Class<?> exception, String message) {
        if (flag instanceof Value.Data) {
            Paths.Path passed = machine.paths.fork(machine.merges.not(flag));
            reject(new ForeignType(exception.getName()), message);
            machine.paths.resume(passed);
        } else if (flag.equals(Value.FALSE)) {
            throw Refusal.thrown(exception.getSimpleName());
        }
    }

    private void reject(JavaType type, String message) {
        machine.handlers.requireUncaught(
                type,
                "This throws on some data, and the code handles that, which a kernel cannot. Use an if statement in place of the exception.");
        rejected.merge(
                new Rejection(standIn(type), message.substring(0, Math.min(message.length(), MAX_MESSAGE))),
                machine.paths.route().reach,
                (earlier, now) -> machine.merges.or(now, earlier));
    }

    /** The nearest class that a kernel can throw with the JDK alone, and without declaring it. */
    private static Class<?> standIn(JavaType thrown) {
        JavaType type = thrown;
        while (type instanceof SourceClass source) {
            type = source.superclass();
        }
        Class<?> found = type instanceof ForeignType foreign ? foreign.load() : null;
        if (found == null || !(RuntimeException.class.isAssignableFrom(found) || Error.class.isAssignableFrom(found))) {
            return IllegalArgumentException.class;
        }
        while (!takesMessage(found)) {
            found = requireNonNull(found.getSuperclass());
        }
        return found;
    }

    private static boolean takesMessage(Class<?> type) {
        return type.getModule().equals(Object.class.getModule())
                && Modifier.isPublic(type.getModifiers())
                && !Modifier.isAbstract(type.getModifiers())
                && Stream.of(type.getConstructors())
                        .anyMatch(made -> made.getParameterCount() == 1
                                && made.getParameterTypes()[0].isAssignableFrom(String.class));
    }
}
