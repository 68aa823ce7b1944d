/** Small programs that use the runtime. */
@NullMarked
package dev.metagen.examples;

import org.jspecify.annotations.NullMarked;
