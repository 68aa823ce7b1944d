/** What this JVM can run well. */
@NullMarked
package dev.metagen.internal.jvm;

import org.jspecify.annotations.NullMarked;
