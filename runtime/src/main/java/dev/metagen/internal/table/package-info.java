/** Roots of unity, and the tables that the passes read. */
@NullMarked
package dev.metagen.internal.table;

import org.jspecify.annotations.NullMarked;
