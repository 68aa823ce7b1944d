/** The engines of the Walsh transform. */
@NullMarked
package dev.metagen.internal.walsh;

import org.jspecify.annotations.NullMarked;
