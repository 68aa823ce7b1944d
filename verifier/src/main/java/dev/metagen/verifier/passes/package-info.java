/** The definition of each pass. The stock list's name finds its class: fft-leaf is {@code FftLeaf}. */
@NullMarked
package dev.metagen.verifier.passes;

import org.jspecify.annotations.NullMarked;
