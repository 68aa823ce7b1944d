/** Numbers beyond Java's own: polynomials for indices, and extended precision for definitions. */
@NullMarked
package dev.metagen.verifier.math;

import org.jspecify.annotations.NullMarked;
