/** The engines of the Walsh transform, and of its relatives Haar and slant. */
@NullMarked
package dev.metagen.internal.walsh;

import org.jspecify.annotations.NullMarked;
