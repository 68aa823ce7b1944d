/** Makes the kernels of the runtime's passes, and the factories through which it holds them. */
@NullMarked
package dev.metagen.generator.passes;

import org.jspecify.annotations.NullMarked;
