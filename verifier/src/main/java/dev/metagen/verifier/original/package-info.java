/** Compiles and calls the user's method that a kernel was unrolled from. */
@NullMarked
package dev.metagen.verifier.original;

import org.jspecify.annotations.NullMarked;
