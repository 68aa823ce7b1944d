/** Engines that run those for one line along the axes of a shape. */
@NullMarked
package dev.metagen.internal.grid;

import org.jspecify.annotations.NullMarked;
