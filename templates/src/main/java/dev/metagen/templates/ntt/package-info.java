/** The number-theoretic transform. */
@NullMarked
package dev.metagen.templates.ntt;

import org.jspecify.annotations.NullMarked;
