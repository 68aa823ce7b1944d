/** Times kernels, and users' originals, in a JVM of their own. */
@NullMarked
package dev.metagen.generator.timing;

import org.jspecify.annotations.NullMarked;
