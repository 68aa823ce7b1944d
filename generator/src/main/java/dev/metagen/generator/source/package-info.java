/** Java sources as syntax trees. A name is resolved only when the interpreter reaches it. */
@NullMarked
package dev.metagen.generator.source;

import org.jspecify.annotations.NullMarked;
