package dev.metagen.generator.timing;

/** What a {@link Caller}, whose class has no name, is known as. */
interface Repeater {
    void repeat(int calls) throws Throwable;
}
