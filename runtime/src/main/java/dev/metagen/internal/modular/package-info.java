/** Exact arithmetic: the number-theoretic transform, and the products that it gives. */
@NullMarked
package dev.metagen.internal.modular;

import org.jspecify.annotations.NullMarked;
