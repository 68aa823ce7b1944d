/** Reads and checks the options of a request. */
@NullMarked
package dev.metagen.generator.options;

import org.jspecify.annotations.NullMarked;
