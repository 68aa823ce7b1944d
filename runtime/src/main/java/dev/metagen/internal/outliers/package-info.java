/** Keeps NaNs, infinities and huge values from spreading through the transforms of a convolution. */
@NullMarked
package dev.metagen.internal.outliers;

import org.jspecify.annotations.NullMarked;
