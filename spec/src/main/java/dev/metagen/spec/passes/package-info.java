/** The definition of each pass. The stock list's name finds its class: fft-leaf is {@code FftLeaf}. */
@NullMarked
package dev.metagen.spec.passes;

import org.jspecify.annotations.NullMarked;
