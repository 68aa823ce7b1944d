/** Fast transforms of any length from 1 to 2^26. Start from {@link dev.metagen.Fft#of(int)} or its like in the other classes. */
@NullMarked
package dev.metagen;

import org.jspecify.annotations.NullMarked;
