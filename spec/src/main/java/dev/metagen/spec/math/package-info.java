/** Extended precision, matrices of it, and polynomials for indices. */
@NullMarked
package dev.metagen.spec.math;

import org.jspecify.annotations.NullMarked;
