package dev.metagen.generator.interpret.values;

/**
 * How a statement ended.
 *
 * @param label the target of a break or continue, or empty
 * @param value what a return or yield gives
 */
public record Flow(Kind kind, String label, Value value) {
    public static final Flow NORMAL = new Flow(Kind.NORMAL, "", Value.NULL);

    public static final Flow BREAK = new Flow(Kind.BREAK, "", Value.NULL);
    public static final Flow FAILED = new Flow(Kind.FAILED, "", Value.NULL);

    public enum Kind {
        NORMAL,
        BREAK,
        CONTINUE,
        RETURN,
        YIELD,
        /** To the entry of a switch on data whose place is the label. */
        CASE,
        /** The path has failed a check on its data, and another must go on. */
        FAILED
    }

    public static Flow toCase(int entry) {
        return new Flow(Kind.CASE, Integer.toString(entry), Value.NULL);
    }

    public static Flow giving(Value value) {
        return NORMAL.with(value);
    }

    public Flow with(Value next) {
        return new Flow(kind, label, next);
    }

    public boolean isNormal() {
        return kind == Kind.NORMAL;
    }
}
