/** The facade: describe kernels with a {@link dev.metagen.generator.Request}, and hand it to {@link dev.metagen.generator.Metagen}. The other packages are internal. */
@NullMarked
package dev.metagen.generator;

import org.jspecify.annotations.NullMarked;
