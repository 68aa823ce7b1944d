/** Unscaled Walsh-Hadamard transforms, in place and in natural (Hadamard) order. */
@NullMarked
package dev.metagen.templates.walsh;

import org.jspecify.annotations.NullMarked;
