/** Symbolic terms for the values that code computes, and conditions on the indices that it uses. */
@NullMarked
package dev.metagen.verifier.formula;

import org.jspecify.annotations.NullMarked;
