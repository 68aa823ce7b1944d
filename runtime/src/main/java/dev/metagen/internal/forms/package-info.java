/** Convolvers that derive another form from a plain one: correlations, cropped results, extended edges and complex operands. */
@NullMarked
package dev.metagen.internal.forms;

import org.jspecify.annotations.NullMarked;
