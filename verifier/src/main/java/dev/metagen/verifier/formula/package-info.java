/** What code computes, as terms in its inputs, and where it looks, as polynomials in its offsets. */
@NullMarked
package dev.metagen.verifier.formula;

import org.jspecify.annotations.NullMarked;
