/** Arrays of any cell type, their bounds, and the workspaces that calls borrow. */
@NullMarked
package dev.metagen.internal.memory;

import org.jspecify.annotations.NullMarked;
