/** Proves from the formulas of a symbolic run that a class does what its spec says, for all arguments. */
@NullMarked
package dev.metagen.verifier.proof;

import org.jspecify.annotations.NullMarked;
