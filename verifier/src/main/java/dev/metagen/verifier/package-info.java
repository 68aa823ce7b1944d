/** Compiles generated source in memory and checks the bytecode against what its header promises. */
@NullMarked
package dev.metagen.verifier;

import org.jspecify.annotations.NullMarked;
