/** Runs bytecode on symbols, which turns a kernel or an original into formulas. */
@NullMarked
package dev.metagen.verifier.symbolic;

import org.jspecify.annotations.NullMarked;
