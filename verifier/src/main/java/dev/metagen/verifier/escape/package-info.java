/** A points-to analysis of a user's bytecode. It shows which fields and arrays no other code can change or read. */
@NullMarked
package dev.metagen.verifier.escape;

import org.jspecify.annotations.NullMarked;
