/** The definitions of the runtime's passes, and of the steps from which they are composed. */
@NullMarked
package dev.metagen.spec.passes;

import org.jspecify.annotations.NullMarked;
