/** Shares the parts of one call among the threads of the caller's pool. */
@NullMarked
package dev.metagen.internal.threads;

import org.jspecify.annotations.NullMarked;
