/** Unscaled Hartley transforms, in place and in natural order. */
@NullMarked
package dev.metagen.templates.hartley;

import org.jspecify.annotations.NullMarked;
