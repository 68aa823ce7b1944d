/** The built-in transforms: which reference loops compute each, and how their graphs are put together. */
@NullMarked
package dev.metagen.generator.catalogue;

import org.jspecify.annotations.NullMarked;
