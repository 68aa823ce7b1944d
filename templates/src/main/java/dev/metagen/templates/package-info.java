/** Reference loops. The generator interprets their source, so they are written to be read, not to be fast. */
@NullMarked
package dev.metagen.templates;

import org.jspecify.annotations.NullMarked;
