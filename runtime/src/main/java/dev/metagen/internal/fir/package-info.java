/** Filters of streams, which keep their state from one call to the next. */
@NullMarked
package dev.metagen.internal.fir;

import org.jspecify.annotations.NullMarked;
