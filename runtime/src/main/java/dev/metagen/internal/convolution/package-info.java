/** The engines that convolve. */
@NullMarked
package dev.metagen.internal.convolution;

import org.jspecify.annotations.NullMarked;
