/** The engine of the chirp-z transform. */
@NullMarked
package dev.metagen.internal.chirp;

import org.jspecify.annotations.NullMarked;
