package dev.metagen.generator.interpret;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import dev.metagen.generator.interpret.fields.StatedValues;
import dev.metagen.generator.interpret.syntax.Names;
import dev.metagen.generator.source.ClassStub;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code cannot become a kernel. The innermost syntax that it passes on its way up becomes its position. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private static final int MAX_CALLS = 12;

    private final String reason;
    private final boolean fatal;
    private transient @Nullable Node position;
    private transient @Nullable SourceClass lacking;
    private transient @Nullable Supplier<String> advice;
    private final transient List<Node> calls = new ArrayList<>();
    private boolean settled;
    private transient @Nullable SourceField tainted;

    public Refusal(String reason) {
        this(reason, false);
    }

    private Refusal(String reason, boolean fatal) {
        super(reason, null, false, false);
        this.reason = reason;
        this.fatal = fatal;
    }

    public static Refusal limit(String reason) {
        return new Refusal(reason, true);
    }

    public static Refusal unsupported(String what) {
        return new Refusal(what + " is not supported. Rewrite this line with loops, arrays and arithmetic.");
    }

    public static Refusal lackingCode(SourceClass stub) {
        Refusal refusal = new Refusal(ClassStub.lackOfSource(stub));
        refusal.lacking = stub;
        return refusal;
    }

    /**
     * The refusal for a name that is not in scope. Other classes are searched for a suggestion only if this refusal
     * ends the run.
     */
    public static Refusal unknownName(String name, SourceClass in) {
        Refusal refusal = Names.missingSource(name.contains(".") ? name : "'" + name + "'");
        refusal.advice = () -> {
            List<String> known = in.imports().classesNamed(name);
            return known.isEmpty()
                    ? refusal.reason
                    : "The class " + in + " does not import " + name + ". Write its qualified name: "
                            + String.join(" or ", known) + ".";
        };
        return refusal;
    }

    public static Refusal thrown(String what) {
        return new Refusal(
                "The code throws " + what + " at this size. Choose sizes, arguments and array lengths that it accepts.",
                true);
    }

    public static Refusal dependsOnData(String what) {
        return new Refusal(what + " depends on the data, and a kernel must take the same steps for every input. "
                + "Give it a known bound, or fix the parameter that it depends on with the arg option.");
    }

    /** Whether the whole run must end, even if the value that failed is never used. */
    public boolean isFatal() {
        return fatal;
    }

    public Refusal at(Node node) {
        if (position == null) {
            position = node;
        }
        return this;
    }

    /** Notes a call that has led to it. */
    public Refusal calledFrom(Node call) {
        if (!settled && position != null && SourceUnit.of(call) != null) {
            calls.add(call);
        }
        return this;
    }

    public void taints(SourceField field) {
        tainted = field;
    }

    private String taintedField() {
        if (tainted == null || lacking != null) {
            return "";
        }

        String path = (tainted.isStatic() ? tainted.owner().binaryName().replace('$', '.') + "." : "") + tainted.name();
        return " The method reads the field '" + tainted.name() + "', which depends on this."
                + (tainted.type().element() instanceof Primitive
                        ? " To make it a parameter of the kernel, use --data " + path + "."
                        : "")
                + (StatedValues.takes(tainted) ? " To state its value, use --freeze " + path + "=VALUE" : "");
    }

    /**
     * Freezes the call stack of this refusal. It is about to be stored in a value, and the calls that later read that
     * value did not cause it.
     */
    public Refusal settled() {
        settled = position != null;
        return this;
    }

    /** Only a refusal that ends the run asks for sources, so a logger's are never fetched. */
    InputException toInputException() {
        if (lacking != null) {
            lacking.wantSource();
        }
        String message = (advice == null ? reason : advice.get()) + taintedField();
        String chain = calls.stream()
                        .limit(MAX_CALLS)
                        .map(call -> "\n  called from " + SourceUnit.locate(call))
                        .collect(joining())
                + (calls.size() > MAX_CALLS ? "\n  and " + (calls.size() - MAX_CALLS) + " more calls" : "");
        return position == null ? new InputException(message) : SourceUnit.error(position, message, chain);
    }
}
