/** Convolutions of two signals of one length. */
@NullMarked
package dev.metagen.templates.convolution;

import org.jspecify.annotations.NullMarked;
