/** What this JVM can run well, and when its JIT has done. */
@NullMarked
package dev.metagen.internal.jvm;

import org.jspecify.annotations.NullMarked;
