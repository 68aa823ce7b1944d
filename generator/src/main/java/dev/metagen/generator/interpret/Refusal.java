package dev.metagen.generator.interpret;

import com.github.javaparser.ast.Node;
import dev.metagen.generator.source.Outline;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.verifier.spec.InputException;
import org.jspecify.annotations.Nullable;

/** The code cannot become a kernel. The innermost syntax that it passes on its way up becomes its position. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final boolean fatal;
    private transient @Nullable Node position;
    private transient @Nullable SourceClass lacking;

    Refusal(String reason) {
        this(reason, false);
    }

    private Refusal(String reason, boolean fatal) {
        super(reason, null, false, false);
        this.reason = reason;
        this.fatal = fatal;
    }

    static Refusal limit(String reason) {
        return new Refusal(reason, true);
    }

    static Refusal unsupported(String what) {
        return new Refusal(what + " is not supported. Rewrite this line with loops, arrays and arithmetic.");
    }

    static Refusal lackingCode(SourceClass outline) {
        Refusal refusal = new Refusal(Outline.lackOfSource(outline));
        refusal.lacking = outline;
        return refusal;
    }

    static Refusal thrown(String what) {
        return new Refusal(
                "The code throws " + what + " at this size. Choose sizes, arguments and array lengths that it accepts.",
                true);
    }

    static Refusal dependsOnData(String what) {
        return new Refusal(
                what + " depends on the data, and a kernel must take the same steps for every input. "
                        + "Use Math.min, Math.max, Math.abs or bit masks, or fix the parameter that it depends on with the arg option.");
    }

    /** Whether the whole run must end, even if the value that failed is never used. */
    boolean isFatal() {
        return fatal;
    }

    Refusal at(Node node) {
        if (position == null) {
            position = node;
        }
        return this;
    }

    /** Only a refusal that ends the run asks for sources, so a logger's are never fetched. */
    InputException toInputException() {
        if (lacking != null) {
            lacking.wantSource();
        }
        return position == null ? new InputException(reason) : SourceUnit.error(position, reason);
    }
}
