package dev.metagen;

/** An algorithm with its tables, for one length and one array type. Immutable. Its {@code toString} shows its plan. */
interface Engine {
    /** The cells of work array that a call needs. */
    int scratch();
}
