package dev.metagen.generator.interpret;

/**
 * How a statement ended.
 *
 * @param label the target of a break or continue, or empty
 * @param value what a return or yield gives
 */
record Flow(Kind kind, String label, Value value) {
    static final Flow NORMAL = new Flow(Kind.NORMAL, "", Value.NULL);

    enum Kind {
        NORMAL,
        BREAK,
        CONTINUE,
        RETURN,
        YIELD
    }

    boolean isNormal() {
        return kind == Kind.NORMAL;
    }

    /** How a loop, switch or labelled statement ends: it absorbs a break that is aimed at it. */
    Flow leaving(String ownLabel) {
        return kind == Kind.BREAK && label.equals(ownLabel) ? NORMAL : this;
    }
}
